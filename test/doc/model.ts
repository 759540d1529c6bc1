/** Documents as plain data, for the reference renderers in `wadler.ts` and `naive.ts`. */
import fc from "fast-check";
import * as library from "../../src/doc/index.js";

const LEAVES = ["looseLine", "literalline", "forceBreak", "flushTrailing", "trim"] as const;
const WRAPPERS = ["trailing", "isolated", "flat", "dedent", "markRoot", "atRoot"] as const;

export type Model =
  | { type: "text"; value: string }
  | { type: "line" | "softline" | "hardline" | (typeof LEAVES)[number] }
  | { type: "concat" | "flow"; parts: Model[] }
  | { type: "nest" | "align"; by: number; inner: Model }
  | { type: "group"; inner: Model; broken?: boolean; name?: string }
  | { type: "ifBreak"; broken: Model; flat: Model; group?: string }
  | { type: "alternatives"; parts: Model[]; name?: string }
  | { type: "nestIfBreak" | "nestIfFlat"; by: number; inner: Model; group?: string }
  | { type: "prefix" | "annotate"; value: string; inner: Model }
  | { type: (typeof WRAPPERS)[number]; inner: Model };

export const cellsOf = (text: string): number => text.length + (text.match(/漢/g)?.length ?? 0);

export function build(model: Model): library.Doc {
  switch (model.type) {
    case "text":
      return model.value;
    case "concat":
      return model.parts.map(build);
    case "flow":
      return library.flow(model.parts.map(build));
    case "nest":
      return library.nest(model.by, build(model.inner));
    case "align":
      return library.align(build(model.inner), model.by);
    case "group":
      return library.group(build(model.inner), { broken: model.broken, name: model.name });
    case "ifBreak":
      return library.ifBreak(build(model.broken), build(model.flat), { group: model.group });
    case "alternatives":
      return library.alternatives(model.parts.map(build), { name: model.name });
    case "nestIfBreak":
    case "nestIfFlat":
      return library[model.type](model.by, build(model.inner), { group: model.group });
    case "prefix":
    case "annotate":
      return library[model.type](model.value, build(model.inner));
    default:
      return "inner" in model ? library[model.type](build(model.inner)) : library[model.type];
  }
}

type Choice = [weight: number, fields: Record<string, fc.Arbitrary<unknown>>];

/** Wadler's builders, those and `ifBreak`, or all but the local ones. */
export function models(builders: "wadler" | "ifBreak" | "all"): fc.Arbitrary<Model> {
  return fc.letrec<{ model: Model }>((tie) => {
    const inner = tie("model");
    const tagged = (...types: string[]) => fc.constantFrom(...types);
    const by = fc.integer({ min: -2, max: 4 });
    const name = fc.constantFrom(undefined, "first", "second");
    const textbook: Choice[] = [
      [3, { type: tagged("text"), value: fc.constantFrom("", "a", "bc", "d ", "efghi", "é", "漢") }],
      [3, { type: tagged("line", "line", "line", "softline", "softline", "hardline") }],
      [6, { type: tagged("concat"), parts: fc.array(inner, { maxLength: 5 }) }],
      [2, { type: tagged("nest", "align"), by, inner }],
      [4, { type: tagged("group"), inner }],
      [builders === "wadler" ? 0 : 2, { type: tagged("ifBreak"), broken: inner, flat: inner }],
    ];
    const others: Choice[] = [
      [2, { type: tagged(...LEAVES) }],
      [3, { type: tagged(...WRAPPERS), inner }],
      [2, { type: tagged("group"), inner, name, broken: fc.constantFrom(false, false, true) }],
      [1, { type: tagged("ifBreak"), broken: inner, flat: inner, group: name }],
      [1, { type: tagged("nestIfBreak", "nestIfFlat"), by, inner, group: name }],
      [1, { type: tagged("alternatives"), parts: fc.array(inner, { minLength: 1, maxLength: 3 }), name }],
      [1, { type: tagged("flow"), parts: fc.array(inner, { maxLength: 5 }) }],
      [2, { type: tagged("prefix", "annotate"), value: fc.constantFrom("> ", "#", "red"), inner }],
    ];
    const choices = builders === "all" ? [...textbook, ...others] : textbook;
    const weighted = choices.map(([weight, fields]) => ({ weight, arbitrary: fc.record(fields) }));
    return { model: fc.oneof({ maxDepth: 6, depthSize: "xlarge" }, ...weighted) as fc.Arbitrary<Model> };
  }).model;
}
