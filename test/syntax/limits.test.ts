import { describe, expect, test } from "vitest";
import { LimitError, parse, toSExpression } from "../../src/syntax/index.js";

const nested = (depth: number, opening: string, closing: string): string =>
  `${opening.repeat(depth)}z${closing.repeat(depth)}`;

const BRACKETS_AND_BLOCKS = [
  ["(", ")"],
  ["f(", ")"],
  ["-(", ")"],
  [":(", ")"],
  ["[", "]"],
  ["v[", "]"],
  ["[p ", "; q]"],
  ["T{", "}"],
  ['"$(', ')"'],
  ["@m(", ")"],
  ["(p for p in ", ")"],
  ["p = f(q, k = r -> ", ")"],
  ["begin ", " end"],
  ["if f(p); ", " end"],
  ["try p catch; ", " end"],
  ["f() do; ", " end"],
  ["module M ", " end"],
  ['@testset "t" begin ', " end"],
  ["p = function f() return ", " end"],
  ["function f(p = ", ") end"],
];

const OPERATORS_AND_HEADERS = [
  ["p = ", ""],
  ["p => ", ""],
  ["p -> ", ""],
  ["p ^ ", ""],
  ["p ? q : ", ""],
  ["p ? ", " : q"],
  ["!", ""],
  ["$", ""],
  ["<: ", ""],
  ["@m ", ""],
  ["return ", ""],
  ["global ", ""],
  ["if ", " end"],
  ["let p = ", "; end"],
  ["f() do ", " end"],
  ["", ".p"],
  ["", "(p)"],
  ["", "'"],
  ["", "::T"],
  ["", " where T"],
];

describe("nesting", () => {
  test.each([...BRACKETS_AND_BLOCKS, ...OPERATORS_AND_HEADERS])(
    "200 levels of %j … %j work",
    (open, close) => {
      const tree = parse(nested(200, open, close));
      expect(tree.diagnostics).toEqual([]);
      expect(toSExpression(tree)).toContain("z");
    },
  );

  test.each(BRACKETS_AND_BLOCKS)("201 levels of %j … %j are refused", (open, close) => {
    expect(() => parse(nested(201, open, close))).toThrow(LimitError);
  });

  test.each([...BRACKETS_AND_BLOCKS, ...OPERATORS_AND_HEADERS])("%j … %j cannot overflow", (open, close) => {
    expect(() => parse(nested(20_000, open, close))).toThrow(LimitError);
  });

  test("the error names the limit and the line", () => {
    expect(() => parse("[\n".repeat(300))).toThrow("line 201 is nested deeper than the limit of 200 levels");
  });

  test("comments nest without limit", () => {
    expect(parse(nested(100_000, "#=", "=#")).diagnostics).toEqual([]);
  });
});

describe("length is not nesting", () => {
  test.each([
    ["[", "1, ", "]", 1_000_000],
    ["[", "1 2; ", "]", 150_000],
    ["(", "p; ", ")", 150_000],
    ["", "p + ", "q", 100_000],
    ["", "p - ", "q", 100_000],
    ["", "p && ", "q", 100_000],
    ["", "p |> ", "q", 100_000],
    ["", "p < ", "q", 100_000],
    ["", "p; ", "", 150_000],
    ["if p\n", "elseif q\n", "end", 5_000],
    ['"', "$p ", '"', 150_000],
    ['"', "0123456789", '"', 1_000_000],
  ])("%j, %j repeated, %j", (start, repeated, end, count) => {
    const { root, diagnostics } = parse(start + repeated.repeat(count) + end);
    expect(diagnostics).toEqual([]);
    expect(root.height).toBeLessThan(6);
  });
});

// At this count, work that is quadratic in the number of mistakes would not end.
test.each(["f(p q)\n", "end\n", "begin p q end; ", "if p\n f(\nend\n", '"$ " * ', "1.p, "])(
  "100,000 mistakes like %j are each reported",
  (mistake) => {
    expect(parse(mistake.repeat(100_000)).diagnostics).toHaveLength(100_000);
  },
);

test("input beyond 32 MB is refused", () => {
  const largest = " ".repeat(32 * 1024 * 1024);
  expect(parse(largest).diagnostics).toEqual([]);
  expect(() => parse(`${largest} `)).toThrow("larger than the limit of 32 MB");
});
