/** `break_long_lines`: new line breaks for text that Runic has formatted, and that it will leave as they are. */
import { render } from "../../../doc/render/render.js";
import { textWidth } from "../../../doc/width.js";
import type { Region } from "../../../syntax/regions.js";
import type { SyntaxTree } from "../../../syntax/tree.js";
import { applyEdits, type Edit } from "../../edits.js";
import { lowerToplevel } from "../toplevel.js";
import type { WalkOptions } from "../walk.js";
import { lineDocument } from "./document.js";
import { JointFinder } from "./joints.js";
import { findLongLines } from "./lines.js";
import { Survey } from "./survey.js";

const columnsPast = (margin: number, text: string): number =>
  text.split("\n").reduce((sum, line) => sum + Math.max(0, textWidth(line) - margin), 0);

export function breakLongLines(
  tree: SyntaxTree,
  margin: number,
  disabled: readonly Region[],
  options: WalkOptions,
): string {
  const { text: source, root } = tree;
  const lines = findLongLines(tree, margin, disabled);
  if (lines.length === 0) return source;
  const survey = new Survey(source, options);
  lowerToplevel(survey, root, { isFile: false });
  const edits = lines.flatMap((line): Edit[] => {
    const row = new JointFinder(line, survey, options.quirks).find(root);
    const text = render(lineDocument(source, line, row, margin), { width: margin });
    const gains = columnsPast(margin, text) < columnsPast(margin, source.slice(line.start, line.codeEnd));
    return gains ? [{ start: line.start, end: line.codeEnd, text }] : [];
  });
  return applyEdits(source, edits);
}
