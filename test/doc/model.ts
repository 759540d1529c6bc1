/** Documents as plain data, and a slow renderer for them that is written straight from the definitions. */
import fc from "fast-check";
import * as library from "../../src/doc/index.js";

export type Model =
  | { type: "text"; value: string }
  | { type: "line" | "softline" | "hardline" }
  | { type: "concat"; parts: Model[] }
  | { type: "nest" | "align"; by: number; inner: Model }
  | { type: "group"; inner: Model }
  | { type: "ifBreak"; broken: Model; flat: Model };

export function build(model: Model): library.Doc {
  switch (model.type) {
    case "text":
      return model.value;
    case "concat":
      return model.parts.map(build);
    case "nest":
      return library.nest(model.by, build(model.inner));
    case "align":
      return library.align(build(model.inner), model.by);
    case "group":
      return library.group(build(model.inner));
    case "ifBreak":
      return library.ifBreak(build(model.broken), build(model.flat));
    default:
      return library[model.type];
  }
}

export function models(withIfBreak: boolean): fc.Arbitrary<Model> {
  return fc.letrec<{ model: Model }>((tie) => {
    const inner = tie("model");
    const tagged = (...types: string[]) => fc.constantFrom(...types);
    const choices: [weight: number, fields: Record<string, fc.Arbitrary<unknown>>][] = [
      [3, { type: tagged("text"), value: fc.constantFrom("", "a", "bc", "d ", "efghi", "é", "漢") }],
      [3, { type: tagged("line", "line", "line", "softline", "softline", "hardline") }],
      [6, { type: tagged("concat"), parts: fc.array(inner, { maxLength: 5 }) }],
      [2, { type: tagged("nest", "align"), by: fc.integer({ min: -2, max: 4 }), inner }],
      [4, { type: tagged("group"), inner }],
      [withIfBreak ? 2 : 0, { type: tagged("ifBreak"), broken: inner, flat: inner }],
    ];
    const weighted = choices.map(([weight, fields]) => ({ weight, arbitrary: fc.record(fields) }));
    return { model: fc.oneof({ maxDepth: 6, depthSize: "xlarge" }, ...weighted) as fc.Arbitrary<Model> };
  }).model;
}

/** On one line, with a hard line as a newline. */
function flatText(model: Model): string {
  switch (model.type) {
    case "text":
      return model.value;
    case "concat":
      return model.parts.map(flatText).join("");
    case "ifBreak":
      return flatText(model.flat);
    case "line":
      return " ";
    case "softline":
      return "";
    case "hardline":
      return "\n";
    default:
      return flatText(model.inner);
  }
}

const cellsOf = (text: string): number => text.length + (text.match(/漢/g)?.length ?? 0);

type Work = readonly (readonly [indent: number, model: Model])[];

/**
 * A group is flat if the line that results fits. To find that line, Wadler lays out the rest in the same
 * way ("best"). With `ifBreak` that is circular, and the groups that follow count as "broken".
 */
export function referenceRender(root: Model, width: number, following: "best" | "broken"): string {
  function layOut(column: number, work: Work, isLookingAhead: boolean): string {
    if (work.length === 0 || (isLookingAhead && column > width)) return "";
    const [[indent, model], ...rest] = work;
    const write = (text: string, ahead: boolean): string =>
      text + layOut(column + cellsOf(text), rest, ahead);
    const enter = (by: number, ...parts: Model[]): string =>
      layOut(column, [...parts.map((part) => [by, part] as const), ...rest], isLookingAhead);
    switch (model.type) {
      case "text":
        return write(model.value, isLookingAhead);
      case "concat":
        return enter(indent, ...model.parts);
      case "nest":
        return enter(indent + model.by, model.inner);
      case "align":
        return enter(column + model.by, model.inner);
      case "ifBreak":
        return enter(indent, model.broken);
      case "group": {
        const flat = flatText(model);
        if (flat.includes("\n") || (isLookingAhead && following === "broken"))
          return enter(indent, model.inner);
        const firstLine = write(flat, true);
        if (column + cellsOf(firstLine) > width) return enter(indent, model.inner);
        return isLookingAhead ? firstLine : write(flat, false);
      }
      default: {
        const start = Math.max(0, indent);
        return isLookingAhead ? "" : `\n${"\t".repeat(start)}${layOut(start, rest, false)}`;
      }
    }
  }
  // Tabs stand for indentation until here, because a last line that holds nothing else is empty too.
  return layOut(0, [[0, root]], false)
    .replace(/[ \t]+\n/g, "\n")
    .replace(/\t+$/, "")
    .replaceAll("\t", " ");
}
