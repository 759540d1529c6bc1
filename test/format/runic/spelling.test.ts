import { expect, test } from "vitest";
import { format } from "../../../src/index.js";

test.each([
  ["new operator suffixes", "c=a  +ᵅ  b  ⊗˱  d\n", "c = a +ᵅ b ⊗˱ d\n"],
  ["labelled break", "while true\nbreak   search   1+2\nend\n", "while true\n    break search 1 + 2\nend\n"],
  ["typegroup", "typegroup struct Edge end end\n", "typegroup\n    struct Edge end\nend\n"],
  [
    "a lone colon never ends a line",
    "rows = if all; : else 1:n end\n",
    "rows = if all\n    :;\nelse\n    1:n\nend\n",
  ],
  ["no comma follows break", "(a,\nok || break)\n", "(\n    a,\n    ok || break\n)\n"],
  [
    "a callee's parenthesis gains no line break",
    "function (layer::Dense{A,\nB})(x)\n    return x\nend\n",
    "function (layer::Dense{\n        A,\n        B,\n    })(x)\n    return x\nend\n",
  ],
  ["an interpolated parameter keeps its comma", ":(function ($x,) end)\n", ":(function ($x,) end)\n"],
  ["a frozen statement is only indented", "if ok\nh=a +%(b*c)\nend\n", "if ok\n    h=a +%(b*c)\nend\n"],
  [
    "a callee's parenthesis loses no line break",
    "function (f::F\n)(x)\nend\n",
    "function (\n        f::F\n    )(x)\nend\n",
  ],
])("%s", (_, input, expected) => {
  expect(format(input, { style: "runic" })).toBe(expected);
  expect(format(expected, { style: "runic" })).toBe(expected);
});
