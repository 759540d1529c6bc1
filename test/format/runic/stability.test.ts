import { expect, test } from "vitest";
import { format } from "../../../src/format/format.js";
import { parse, tokensOf } from "../../../src/syntax/tree.js";
import { formatOnce } from "./cases.js";

const PROGRAMS = [
  "function go(a::T,b=1.;c...,) where T<:Real x=a+1:b^2;for i=x,j=x i end end",
  'try run((n,)->n,[1 2;3 4],(;k=0x1);) catch e; "$(e)";x finally lock() do;y end end',
  "module M using A:b as c,d;export e,f;let g=1,h;local i,j;i,=g ? (h;) : {k for k=h if k} end end",
  'macro m() @doc "text";s="""\n a\n """*b;quote "c";d end end',
];
const FILLERS = ["", "\t", "\n", "\n\n\n\n", "# c \n", "#= c =#", "#= c\n =#", ";", ",", "\n# runic: off\n"];

test.each(PROGRAMS)("one pass is stable and keeps the meaning, whatever is in a gap of %s", (program) => {
  let checked = 0;
  for (const { start } of tokensOf(parse(program))) {
    for (const filler of FILLERS) {
      const input = program.slice(0, start) + filler + program.slice(start);
      if (parse(input).diagnostics.length > 0) continue;
      expect(format(input, { style: "runic" }), input).toBe(formatOnce(input));
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(100);
});

test("length is not nesting", () => {
  const terms = Array(100_000).fill("n");
  expect(formatOnce(`[${terms.join(",")}]`)).toBe(`[${terms.join(", ")}]`);
  expect(formatOnce(terms.join("-"))).toBe(terms.join(" - "));
  expect(formatOnce(`if a ${"elseif b c ".repeat(5000)}end`)).toBe(
    `if a ${"elseif b\n    c\n".repeat(5000)}end`,
  );
});

test("the deepest trees fit the stack", () => {
  const names = Array(900).fill("n");
  expect(formatOnce(names.join("="))).toBe(names.join(" = "));
  const nested = formatOnce(`${"[".repeat(190)}begin n end${" for n in ns]".repeat(190)}`);
  expect(nested).toContain(`\n${" ".repeat(4 * 191)}n\n`);
});
