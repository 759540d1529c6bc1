import { describe, expect, test } from "vitest";
import { Kind, parse, positionAt, triviaOf } from "../../src/syntax/index.js";
import { CONSTRUCTS } from "./constructs.js";
import { rejoined, treeOf } from "./show.js";

describe.each(Object.entries(CONSTRUCTS))("%s", (_, cases) => {
  test.each(cases)("%j", (code, tree) => {
    expect(treeOf(code)).toBe(tree);
    expect(rejoined(code)).toBe(code);
  });
});

test("a run of one precedence is one node", () => {
  const [sum] = parse("p + q - r").root.children;
  expect(sum.kind).toBe(Kind.Infix);
  expect(sum.children.map((child) => child.text)).toEqual(["p", "+", "q", "-", "r"]);
});

test("whitespace and comments are the gap before a node, outside its span", () => {
  const call = parse("p\n  #= q =# # r\r\nf(s) ").root.children[1];
  expect([call.start, call.end]).toEqual([17, 21]);
  expect(triviaOf(call.gap).map(({ type, text }) => [type, text])).toEqual([
    ["newline", "\n"],
    ["space", "  "],
    ["block-comment", "#= q =#"],
    ["space", " "],
    ["line-comment", "# r"],
    ["newline", "\r\n"],
  ]);
});

test("columns count characters, not code units", () => {
  expect(positionAt("p\r\n😀 = q\r\n", 6)).toEqual({ line: 2, column: 3, sourceLine: "😀 = q" });
});

test("only a string can be parsed", () => {
  expect(() => parse(undefined as never)).toThrow("the text must be a string");
});
