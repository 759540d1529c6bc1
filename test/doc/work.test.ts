/** Counts the blocks of the library's code that run, which unlike time is the same on every machine. */
import { Session } from "node:inspector/promises";
import { afterAll, expect, test } from "vitest";
import type { Doc } from "../../src/doc/index.js";

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
afterAll(() => session.disconnect());

// Only code that is loaded from now on has counters in its blocks.
const d = await import("../../src/doc/index.js");
const { alternatives, flow, group, hardline, ifBreak, isolated, line, nest, softline, trailing } = d;

async function workOf(run: () => unknown): Promise<number> {
  await session.post("Profiler.takePreciseCoverage");
  run();
  const { result } = await session.post("Profiler.takePreciseCoverage");
  return result
    .filter(({ url }) => url.includes("/src/doc/"))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}

const WIDE = "w".repeat(100);

const nested =
  (wrap: (inner: Doc, name: symbol) => Doc, core: Doc = WIDE) =>
  (size: number): Doc =>
    Array.from({ length: size }).reduce<Doc>((inner) => wrap(inner, Symbol()), core);

const inRow =
  (make: (name: symbol) => Doc) =>
  (size: number): Doc[] =>
    Array.from({ length: size }, () => make(Symbol()));

const hugging = (inner: Doc): Doc =>
  alternatives([
    ["f(", inner, ")"],
    ["f(", group(inner, { broken: true }), ")"],
    group(["f(", softline, inner, ")"]),
  ]);

const outer = Symbol();

test.each<[string, (size: number) => Doc]>([
  ["nested groups of no width", nested((inner) => group([inner, softline]))],
  ["groups followed by no break", nested((inner) => nest(0, [group(softline), inner, ""]), "")],
  ["a row of groups with no break", inRow(() => group(""))],
  ["nested last arguments", nested(hugging, ["{", hardline, "}"])],
  [
    "alternatives that all fail at the bottom",
    nested((inner) => alternatives([inner, [inner], [[inner]]]), [WIDE, hardline]),
  ],
  ["groups around an isolated line", nested((inner) => group([inner, softline]), isolated([WIDE, hardline]))],
  [
    "groups around a flushed comment",
    nested((inner) => group([inner, softline]), [trailing("#"), d.flushTrailing]),
  ],
  [
    "groups that each follow their own name",
    nested((inner, name) => group([softline, group(""), inner, ifBreak("", "", { group: name })], { name })),
  ],
  [
    "groups that a name makes too wide",
    (size) => [
      group(hardline, { name: outer }),
      nested((inner) => group(inner), ifBreak(WIDE, "", { group: outer }))(size),
    ],
  ],
  [
    "names followed by what follows them",
    nested((inner, name) =>
      nest(0, [group("", { name }), group(hardline, { name }), ifBreak("", "", { group: name }), inner]),
    ),
  ],
  ["a row of names", inRow((name) => [group([WIDE, line], { name }), ifBreak(",", "", { group: name })])],
  ["a row of trailing comments", inRow(() => [trailing("#"), group("")])],
  ["a long flow", (size) => flow(inRow(() => group(["a", line, "b"]))(size))],
  ["nested flows", nested((inner) => flow([inner, softline, trailing("")]))],
  ["a row of trims", inRow(() => [" ", d.trim])],
  ["nested colours", nested((inner) => d.annotate("red", ["a", hardline, inner, "b"]))],
])("the work is linear for %s", async (_, make) => {
  const work = (size: number) =>
    workOf(() => [d.render(make(size)), d.render(make(size), { markup: d.ansi() })]);
  const [small, large] = [await work(250), await work(1000)];
  expect(small).toBeGreaterThan(250);
  expect(large / small).toBeLessThan(4.5);
});

test("the first chunk takes a small part of the work", async () => {
  const doc = d.concat(inRow(() => [group(["a", line, "b"]), hardline])(20_000));
  expect(await workOf(() => d.renderChunks(doc).next())).toBeLessThan(
    (await workOf(() => d.render(doc))) / 10,
  );
});
