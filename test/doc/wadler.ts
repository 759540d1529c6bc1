/** A slow renderer for the textbook builders, written straight from Wadler's definitions. */
import { cellsOf, type Model } from "./model.js";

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

type Work = readonly (readonly [indent: number, model: Model])[];

/**
 * A group is flat if the line that results fits. To find that line, Wadler lays out the rest in the same
 * way ("best"). With `ifBreak` that is circular, and the groups that follow count as "broken".
 */
export function wadlerRender(root: Model, width: number, following: "best" | "broken"): string {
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
