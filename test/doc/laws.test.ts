import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  align,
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
import { build, models, referenceRender } from "./model.js";

const RUNS = { seed: 1998, numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) };

const docs = models(true).map(build);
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
  ["Wadler's own definition", false, "best"],
  ["a naive renderer, with ifBreak", true, "broken"],
] as const)("render agrees with %s", (_, withIfBreak, following) => {
  const agrees = fc.property(fc.array(models(withIfBreak), { maxLength: 4 }), widths, (parts, width) => {
    const model = { type: "concat", parts } as const;
    expect(render(build(model), { width })).toBe(referenceRender(model, width, following));
  });
  fc.assert(agrees, { ...RUNS, numRuns: 5 * RUNS.numRuns });
});
