import { describe, expect, test } from "vitest";
import { withText } from "../../src/format/input.js";
import { format, type StyleName } from "../../src/index.js";

const STYLES: StyleName[] = ["default", "blue", "yas", "sciml", "minimal", "runic"];

const repeated = (count: number, item: (i: number) => string, separator: string) =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);
const nested = (depth: number, open: string, close: string) =>
  `${open.repeat(depth)}x${close.repeat(depth)}\n`;
const withoutLayout = (text: string) => text.replace(/[\s,]/g, "");

describe("length is not nesting", () => {
  test("a vector of 1,000,000 numbers", () => {
    const output = format(`[${repeated(1_000_000, String, ",")}]\n`);
    expect(output).toBe(`[\n${repeated(1_000_000, (i) => `    ${i},\n`, "")}]\n`);
  });

  test.each(["+", "-", "&&", "|>", "<"])("100,000 terms joined by %s", (operator) => {
    const input = `${repeated(100_000, (i) => `a${i}`, ` ${operator} `)}\n`;
    for (const style of STYLES) expect(withoutLayout(format(input, { style }))).toBe(withoutLayout(input));
  });

  test.each(STYLES)("5,000 elseif branches and a list of 50,000 in the %s style", (style) => {
    const branches = `if a\n    x\n${repeated(5000, (i) => `elseif a${i}\n    x\n`, "")}end\n`;
    expect(format(branches.replaceAll("    ", ""), { style })).toBe(branches);
    const list = `f(${repeated(50_000, String, ",")})\n`;
    expect(withoutLayout(format(list, { style }))).toBe(withoutLayout(list));
  });

  test("a string of 10 MB, on one line or many", () => {
    const line = `"${"x".repeat(10_000_000)}"`;
    expect(format(`f( ${line} )`)).toBe(`f(\n    ${line},\n)`);
    const lines = (indent: string) =>
      `${indent}"""\n${`${indent}${"x".repeat(49)}\n`.repeat(200_000)}${indent}"""`;
    expect(format(`let\n${lines("")}\nend`)).toBe(`let\n${lines("    ")}\nend`);
  });
});

describe.each(STYLES)("nesting in the %s style", (style) => {
  const NESTINGS = [
    ["f(a, ", ")"],
    ["[", "]"],
    ["x = f(", ")"],
    ["x = ", ""],
    ["a => ", ""],
    ["x -> ", ""],
    ["a ? b : ", ""],
    ["a ? (", ") : c"],
    ["(a + ", ") * b"],
    ["f(k = ", ")"],
    ["[", " for x in 1:n+1]"],
    ["if a\n", "\nend"],
    ["function f()\n", "\nend"],
    ["f() do\n", "\nend"],
    ["@m ", ""],
    ["g(", " |> f)"],
  ];

  test.each(NESTINGS)("200 levels of %j work", (open, close) => {
    const output = format(nested(200, open, close), { style });
    expect(format(output, { style })).toBe(output);
  });

  test.each(NESTINGS)("10,000 levels of %j are refused", (open, close) => {
    expect(() => format(nested(10_000, open, close), { style })).toThrow(/limit of 200 levels/);
  });
});

test("more than 32 MB is refused", () => {
  expect(() => format("#".repeat(33 * 1024 * 1024))).toThrow(
    expect.objectContaining({ name: "LimitError", limit: "size" }),
  );
});

test("output may be longer than the limit on input", () => {
  const item = `"${"x".repeat(1_000_000)}"`;
  const filler = `# ${"x".repeat(32 * 1024 * 1024 - 2_000_020)}\n`;
  expect(format(`${filler}f(${item},${item})`)).toHaveLength(filler.length + 2 * item.length + 16);
});

test("a stack that runs out after parsing is blamed on the deepest line", () => {
  const overflow = (): string => `${overflow()}.`;
  const error = expect.objectContaining({ name: "LimitError", limit: "nesting", line: 3 });
  expect(() => withText("f(a)\ng(b,\n  [[c]])\nh(d)\n", overflow)).toThrow(error);
});

test("one statement of more than 8 million tokens is refused", () => {
  expect(() => format(`[${"1,".repeat(4_000_001)}]`)).toThrow(
    expect.objectContaining({ name: "LimitError", limit: "tokens" }),
  );
});
