/** Sizes at which recursion on depth would overflow the stack, and quadratic time would not end. */
import { expect, test } from "vitest";
import {
  align,
  alternatives,
  annotate,
  flow,
  isolated,
  hardline,
  prefix,
  dedent,
  trailing,
  renderRanges,
  balancedFill,
  concat,
  type Doc,
  fill,
  group,
  ifBreak,
  inspect,
  line,
  localGroup,
  nest,
  render,
  softline,
} from "../../src/doc/index.js";

const DEPTH = 100_000;

function repeatedly(wrap: (inner: Doc) => Doc): Doc {
  let doc: Doc = "x";
  for (let i = 0; i < DEPTH; i++) doc = wrap(doc);
  return doc;
}

test.each<[string, (inner: Doc) => Doc]>([
  ["left-nested groups", (inner) => group([inner, line, "x"])],
  ["right-nested groups", (inner) => group(["x", line, inner])],
  ["groups followed by no break", (inner) => group([softline, "x", group(""), inner, ""])],
  ["arrays", (inner) => [inner, "x"]],
  ["concats", (inner) => concat(inner, line, "x")],
  ["nests and aligns", (inner) => nest(1, align([inner, "x"]))],
  ["ifBreaks", (inner) => ifBreak([inner, "x"], [inner, "x"])],
  ["local groups", (inner) => localGroup([inner, line, "x"])],
  [
    "alternatives",
    (inner) =>
      alternatives([
        [inner, line, "x"],
        [inner, "x"],
      ]),
  ],
  ["isolated hard lines", (inner) => group(isolated([inner, hardline, "x"]))],
  ["named groups", (inner) => group([inner, ifBreak("x", "x", { group: inner })], { name: inner })],
  ["flows", (inner) => flow([inner, line, "x"])],
  ["trailing text", (inner) => trailing([inner, "x"])],
  ["prefixes", (inner) => prefix(" ", dedent(prefix(" ", [inner, "x"])))],
])("100,000 levels of %s", (_, wrap) => {
  const doc = repeatedly(wrap);
  for (const width of [80, Infinity])
    expect(render(group(doc), { width }).replace(/\s/g, "")).toBe("x".repeat(DEPTH + 1));
});

test("a left-nested chain keeps its first line full", () => {
  const lines = render(
    repeatedly((inner) => group([inner, line, "x"])),
    { width: 9 },
  ).split("\n");
  expect([lines[0], lines[1], lines.length]).toEqual(["x x x x x", "x", DEPTH - 3]);
});

test.each([fill, balancedFill])("%o takes 200,000 items", (fillWith) => {
  const lines = render(fillWith(Array(200_000).fill("abc")), { width: 79 }).split("\n");
  expect([lines.length, new Set(lines).size]).toEqual([10_000, 1]);
});

test("100,000 levels of annotations", () => {
  const { ranges } = renderRanges(repeatedly((inner) => annotate("tag", [inner, "x"])));
  expect([ranges.length, ranges[0].end, ranges.at(-1)?.end]).toEqual([DEPTH, DEPTH + 1, 2]);
});

test("inspect cuts a deep document off", () => {
  expect(inspect(repeatedly(group))).toContain("group(…)");
});
