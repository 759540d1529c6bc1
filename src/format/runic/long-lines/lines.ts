/** The lines whose code passes the margin. */
import { textWidth } from "../../../doc/width.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { firstEndingAfter, firstIndex, type Region } from "../../../syntax/regions.js";
import type { SyntaxTree } from "../../../syntax/tree.js";
import type { Line } from "./construct.js";

/** Of parts in source order, those that reach between two offsets. */
export function partsWithin<Part extends Region>(parts: readonly Part[], from: number, to: number): Part[] {
  return parts.slice(
    firstEndingAfter(parts, from),
    firstIndex(parts, ({ start }) => start >= to),
  );
}

/** Where the last token between two offsets ends, or `from` if there is none. */
function endOfCode(root: SyntaxNode, from: number, to: number): number {
  let end = from;
  for (let here = partsWithin(root.children, from, to); here.length > 0;) {
    const last = here[here.length - 1];
    if (last.end <= to || last.height === 0) return Math.min(last.end, to);
    end = here.at(-2)?.end ?? end;
    here = partsWithin(last.children, from, to);
  }
  return end;
}

/** A comment does not count: no break would make it shorter. */
export function findLongLines(
  { text, root }: SyntaxTree,
  margin: number,
  disabled: readonly Region[],
): Line[] {
  const lines: Line[] = [];
  for (let start = 0; start < text.length;) {
    const lineBreak = text.indexOf("\n", start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    // No character is wider than two columns.
    if (2 * (end - start) > margin && textWidth(text.slice(start, end)) > margin) {
      const codeEnd = endOfCode(root, start, end);
      const isLong = textWidth(text.slice(start, codeEnd)) > margin;
      if (isLong && partsWithin(disabled, start, end).length === 0) lines.push({ start, codeEnd, end });
    }
    start = end + 1;
  }
  return lines;
}
