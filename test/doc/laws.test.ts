import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  align,
  alternatives,
  annotate,
  ansi,
  atRoot,
  dedent,
  flat,
  flushTrailing,
  forceBreak,
  isolated,
  markRoot,
  nestIfBreak,
  prefix,
  renderChunks,
  renderRanges,
  trailing,
  concat,
  type Doc,
  group,
  hardline,
  ifBreak,
  line,
  nest,
  render,
  text,
} from "../../src/doc/index.js";
import { build, type Model, models } from "./model.js";
import { naiveRender } from "./naive.js";
import { wadlerRender } from "./wadler.js";

const RUNS = { seed: 1998, numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) };

const docs = models("ifBreak").map(build);
const widths = fc.integer({ min: 0, max: 24 });
const amounts = fc.integer({ min: -3, max: 10 });
const words = fc.constantFrom("", "a", "b c", "d ", "漢字");

interface Variables {
  x: Doc;
  y: Doc;
  z: Doc;
  i: number;
  j: number;
  s: string;
  t: string;
}

describe("laws", () => {
  const variables = fc.record<Variables>({
    x: docs,
    y: docs,
    z: docs,
    i: amounts,
    j: amounts,
    s: words,
    t: words,
  });

  test.each<[string, (variables: Variables) => [Doc, Doc]]>([
    ["concat is associative", ({ x, y, z }) => [concat(concat(x, y), z), concat(x, concat(y, z))]],
    ["the empty document is its unit", ({ x }) => [concat(concat(), x, text("")), x]],
    ["an array is a concat", ({ x, y, z }) => [[x, [[y], z]], concat(x, y, z)]],
    ["text distributes over concat", ({ s, t }) => [text(s + t), concat(text(s), text(t))]],
    ["nests add up", ({ x, i, j }) => [nest(i, nest(j, x)), nest(i + j, x)]],
    ["nest 0 does nothing", ({ x }) => [nest(0, x), x]],
    ["nest distributes over concat", ({ x, y, i }) => [nest(i, [x, y]), [nest(i, x), nest(i, y)]]],
    ["text absorbs nest", ({ s, i }) => [nest(i, text(s)), text(s)]],
    ["nest commutes with group", ({ x, i }) => [nest(i, group(x)), group(nest(i, x))]],
    ["group is idempotent", ({ x }) => [group(group(x)), group(x)]],
    ["text absorbs group", ({ s }) => [group(text(s)), text(s)]],
    ["leading text can leave a group", ({ s, x }) => [group([s, x]), [s, group(x)]]],
    ["align ignores the nest around it", ({ x, i }) => [nest(i, align(x)), align(x)]],
    ["an offset of align is a nest", ({ x, i }) => [align(x, i), align(nest(i, x))]],
    ["ifBreak of equal branches is that branch", ({ x }) => [ifBreak(x, x), x]],
    ["a line is a space or a hard line", () => [line, ifBreak(hardline, " ")]],
    ["an annotation changes nothing", ({ x }) => [annotate("tag", x), x]],
    ["a broken group holds a forceBreak", ({ x }) => [group(x, { broken: true }), group([x, forceBreak])]],
    [
      "a group is two equal alternatives",
      ({ s, t }) => [
        group([s, line, t]),
        alternatives([
          [s, line, t],
          [s, line, t],
        ]),
      ],
    ],
    [
      "a name can stand for the nearest group",
      ({ x, s, t }) => [
        group([line, x, ifBreak(s, t, { group: "g" })], { name: "g" }),
        group([line, x, ifBreak(s, t)]),
      ],
    ],
    ["nestIfBreak is an ifBreak", ({ x, i }) => [nestIfBreak(i, x), ifBreak(nest(i, x), x)]],
    ["dedent undoes a prefix", ({ x, s }) => [prefix(s, dedent(x)), x]],
    ["atRoot goes back to markRoot", ({ x, i }) => [markRoot(nest(i, atRoot(x))), x]],
    ["isolated is idempotent", ({ x }) => [isolated(isolated(x)), isolated(x)]],
    ["flat is idempotent", ({ x }) => [flat(flat(x)), flat(x)]],
    ["a flat line is a space", () => [flat(line), " "]],
    [
      "trailing text commutes with text",
      ({ s, t }) => [
        [trailing(s), t],
        [t, trailing(s)],
      ],
    ],
    ["flushTrailing needs trailing text", ({ x }) => [[flushTrailing, x], x]],
  ])("%s", (_, law) => {
    // Two documents are equal if nothing around them can tell them apart.
    const holds = fc.property(variables, docs, docs, widths, (values, before, after, width) => {
      const [left, right] = law(values).map((doc) =>
        [doc, [before, nest(2, doc), after], group([before, doc, after])].map((whole) =>
          render(whole, { width }),
        ),
      );
      expect(left).toEqual(right);
    });
    fc.assert(holds, RUNS);
  });
});

test.each([
  ["Wadler's own definition", "wadler", "best"],
  ["a naive renderer, with ifBreak", "ifBreak", "broken"],
] as const)("render agrees with %s", (_, builders, following) => {
  const agrees = fc.property(fc.array(models(builders), { maxLength: 4 }), widths, (parts, width) => {
    const model = { type: "concat", parts } as const;
    expect(render(build(model), { width })).toBe(wadlerRender(model, width, following));
  });
  fc.assert(agrees, { ...RUNS, numRuns: 5 * RUNS.numRuns });
});

describe("with every builder", () => {
  const wholes = fc.array(models("all"), { maxLength: 5 }).map((parts): Model => ({ type: "concat", parts }));

  test("render agrees with a renderer that stores no widths", () => {
    const agrees = fc.property(wholes, widths, (model, width) => {
      expect(render(build(model), { width })).toBe(naiveRender(model, width));
    });
    fc.assert(agrees, { ...RUNS, numRuns: 5 * RUNS.numRuns });
  });

  test("chunks, ranges and colours have the same text, and no colour passes the end of a line", () => {
    const agrees = fc.property(wholes.map(build), widths, (doc, width) => {
      const plain = render(doc, { width });
      const coloured = render(doc, { width, markup: ansi() });
      expect([...renderChunks(doc, { width })].join("")).toBe(plain);
      expect(renderRanges(doc, { width }).text).toBe(plain);
      expect(stripVTControlCharacters(coloured)).toBe(plain);
      for (const row of coloured.split("\n")) expect(row.split("[31m").length).toBe(row.split("[0m").length);
    });
    fc.assert(agrees, RUNS);
  });
});
