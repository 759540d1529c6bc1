import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { printValue } from "../../examples/print-value.mjs";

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
});

test("runs as a script, at a given width", () => {
  const output = execFileSync(process.execPath, ["examples/print-value.mjs", "40"], { encoding: "utf8" });
  expect(output).toContain("orbits: [Circular]");
  expect(output.split("\n").filter((line) => line.length > 40)).toEqual([]);
});
