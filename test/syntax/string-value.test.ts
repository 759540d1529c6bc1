import { expect, test } from "vitest";
import { stringValue } from "../../src/syntax/string-value.js";
import { parse } from "../../src/syntax/tree.js";

test("a line joined by a backslash has no say in the common indentation", () => {
  const literal = parse('"""\n    a\\\n  b\n    c"""').root.children[0];
  expect(stringValue(literal).join("")).toBe("ab\nc");
});

test("in a raw string it has, because the backslash joins nothing", () => {
  const literal = parse('raw"""\n    a\\\n  b"""').root.children[0].children[1];
  expect(stringValue(literal).join("")).toBe("  a\\\nb");
});
