import { stripVTControlCharacters } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { annotate, bracket, html, printValue, render, toDoc, valueToDoc } from "../../src/doc/index.js";

class Point {
  x = 1;
}

test.each(
  [
    [
      [null, undefined, true, -0, 2n, "a\nb", Symbol("s")],
      '[null, undefined, true, -0, 2n, "a\\nb", Symbol(s)]',
    ],
    [[{}, [], new Map(), Object.create(null)], "[{}, [], Map {}, {}]"],
    [{ a: 1, "b c": 2, [Symbol("d")]: 3 }, '{ a: 1, "b c": 2, [Symbol(d)]: 3 }'],
    [new Map([[{ a: 1 }, new Set([1, 2])]]), "Map { { a: 1 } => Set { 1, 2 } }"],
    [[new Point(), new Uint8Array(2), Math.max], "[Point { x: 1 }, Uint8Array [0, 0], [Function max]]"],
    [[new Date(0), /a/g, new TypeError("no")], '[Date(1970-01-01T00:00:00.000Z), /a/g, TypeError("no")]'],
    [Object.defineProperty({}, "a", { enumerable: true, get: expect.unreachable }), "{ a: [Accessor] }"],
    [Object.defineProperty([1], 0, { get: expect.unreachable }), "[[Accessor]]"],
    [Object.assign(new Array(2 ** 31), { 1: "a", 2: "b" }), '[<1 empty>, "a", "b", <2147483645 empty>]'],
    [[new Date(NaN), Object(1), new ArrayBuffer(1)], "[Date(invalid), Number(1), ArrayBuffer [0]]"],
    [
      [new URL("file:///a"), new WeakMap(), Object.create(Map.prototype)],
      '[URL("file:///a"), WeakMap {}, Map {}]',
    ],
    [Object.assign(new Error("a", { cause: 1 }), { code: 2 }), 'Error("a") { code: 2, cause: 1 }'],
    [["\x1b\x9b", Symbol("\x1b")], '["\\u001b\\u009b", Symbol(\\u001b)]'],
    [runInNewContext("[new Map([[1, {}]]), /a/]"), "[Map { 1 => {} }, /a/]"],
  ].map(([value, printed]) => ({ value, printed })),
)("prints $printed", ({ value, printed }) => {
  expect(printValue(value)).toBe(printed);
});

test("breaks only what does not fit, and fills numbers", () => {
  const value = { words: ["alpha", "beta"], numbers: [100, 200, 300, 400, 500, 600] };
  expect(printValue(value, { width: 27 })).toBe(
    '{\n  words: ["alpha", "beta"],\n  numbers: [\n    100, 200, 300, 400,\n    500, 600\n  ],\n}',
  );
});

test("marks cycles, but not shared values", () => {
  const shared = [1];
  const cycle = new Map<string, unknown>([["both", [shared, shared]]]);
  cycle.set("self", cycle);
  expect(printValue(cycle)).toBe('Map { "both" => [[1], [1]], "self" => [Circular] }');
});

test("stops at a depth", () => {
  let deep: unknown[] = [];
  for (let i = 0; i < 100_000; i++) deep = [deep];
  expect(printValue(deep, { depth: 2 })).toBe("[[…]]");
  expect(printValue(deep)).toContain("…");
  expect(printValue(deep, { depth: Infinity, width: Infinity })).toHaveLength(200_002);
});

test("stops at a number of items", () => {
  const value = [[1, 2, 3], new Set("abcd"), "unseen"];
  expect(printValue(value, { maxItems: 2 })).toBe('[[1, 2, … 1 more], Set { "a", "b", … 2 more }, … 1 more]');
  expect(
    printValue(
      {
        a: new Map([
          [1, 2],
          [3, 4],
        ]),
        b: 1,
      },
      { maxItems: 1 },
    ),
  ).toBe("{ a: Map { 1 => 2, … 1 more }, … 1 more }");
});

test("takes an indent", () => {
  expect(printValue({ a: [1] }, { width: 1, indent: 1 })).toBe("{\n a: [\n  1\n ],\n}");
});

describe("colours", () => {
  test("are the usual ones, with those that are given", () => {
    expect(printValue({ a: 1 }, { colors: true })).toBe("{ a: \x1b[33m1\x1b[0m }");
    expect(printValue({ a: 1, b: "" }, { colors: { key: "blue", string: undefined } })).toBe(
      '{ \x1b[34ma\x1b[0m: \x1b[33m1\x1b[0m, \x1b[34mb\x1b[0m: "" }',
    );
  });

  test("take no room", () => {
    const value = { words: ["alpha", "beta"], numbers: new Set([100, 200n, null]) };
    for (let width = 0; width < 70; width++)
      expect(stripVTControlCharacters(printValue(value, { width, colors: true }))).toBe(
        printValue(value, { width }),
      );
  });

  test("can be HTML", () => {
    expect(render(valueToDoc(["<"]), { markup: html() })).toBe(
      '[<span class="string">&quot;&lt;&quot;</span>]',
    );
  });
});

describe("a class that prints itself", () => {
  class Box {
    constructor(public contents: unknown) {}
    [toDoc](show) {
      return bracket([annotate("class", "Box"), "<"], show(this.contents), ">");
    }
  }

  test("takes part in the layout", () => {
    expect(printValue([new Box([1, 2])], { width: 12 })).toBe("[\n  Box<\n    [1, 2]\n  >,\n]");
  });

  test("is checked for cycles and depth", () => {
    const box = new Box(null);
    box.contents = [box];
    expect([printValue(box), printValue(box, { depth: 1 })]).toEqual(["Box<[[Circular]]>", "Box<…>"]);
  });

  test("does not print its prototype", () => expect(printValue(Box.prototype)).toBe("{}"));
});

test.each<[string, object]>([
  ["no option colours", { colours: true }],
  ["depth must be", { depth: -1 }],
  ["maxItems must be", { maxItems: "3" }],
  ["indent must be", { indent: Infinity }],
  ["ansi takes a theme", { colors: "yes" }],
])("bad options are refused: %s", (message, options) =>
  expect(() => printValue(1, options)).toThrow(message),
);
