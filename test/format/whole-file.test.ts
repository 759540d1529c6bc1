import { describe, expect, test } from "vitest";
import { format, ParseError } from "../../src/index.js";

describe("the ends of the text", () => {
  test.each([
    ["", "", ""],
    ["\n\n", "\n\n", "\n"],
    ["x", "x", "x\n"],
    ["x\n\n\n", "x\n\n\n", "x\n"],
    ["\nx # c", "\nx # c", "\nx # c\n"],
    ["# c\r", "# c", "# c\n"],
    ["@m  x -", "@m  x -", "@m  x -"],
    ["#!/usr/bin/env julia\nf( x )", "#!/usr/bin/env julia\nf(x)", "#!/usr/bin/env julia\nf(x)\n"],
  ])("%j", (input, snippet, file) => {
    expect(format(input)).toBe(snippet);
    expect(format(input, { whole_file: true })).toBe(file);
  });
});

describe("line endings", () => {
  test.each([
    ["a\r\nb\r\nc\n", "auto", "a\r\nb\r\nc\r\n"],
    ["a\r\nb\n", "auto", "a\nb\n"],
    ["a\r\nb\r\n", "unix", "a\nb\n"],
    ["a\nb\n", "windows", "a\r\nb\r\n"],
  ] as const)("%j with %s", (input, normalize_line_endings, expected) => {
    expect(format(input, { normalize_line_endings })).toBe(expected);
  });
});

test("tabs and no-break spaces are whitespace, except in strings", () => {
  expect(format('if\u00a0a\n\tf(x,\u00a0"\t\u00a0")\nend')).toBe('if a\n    f(x, "\t\u00a0")\nend');
});

test("invalid Julia is a ParseError with its place and its line", () => {
  const run = () => format("α = 1\nβ = f(a b)\n");
  expect(run).toThrow(ParseError);
  expect(run).toThrow(expect.objectContaining({ line: 2, column: 9, sourceLine: "β = f(a b)" }));
});
