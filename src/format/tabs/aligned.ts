/** Tells a line that starts under something from one that is only indented. Their columns may be the same. */
import type { Settings } from "../../styles/settings.js";
import {
  isApplication,
  isBlockForm,
  isBracketed,
  isExpression,
  isInfix,
  isMatrix,
  isQuotedText,
  Kind,
} from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { openerIndex } from "../../syntax/queries.js";
import { sourceColumn } from "../source-columns.js";
import { type Holder, type Indentation, widthOf } from "./indentations.js";

/** The offset that the later lines of a construct may be put under: that of its first item, operand or name. */
function anchorOf(node: SyntaxNode): number {
  if (isBracketed(node.kind)) return node.children[openerIndex(node)].end;
  return isBlockForm(node.kind)
    ? node.start
    : (node.children.find(({ kind }) => isExpression(kind)) ?? node).start;
}

/** The `end` or bracket that closes a construct, if it starts a line. */
function closerOf(node: SyntaxNode): SyntaxNode | null {
  const isClosed = isBlockForm(node.kind) || isBracketed(node.kind);
  return isClosed && lastChild(node).gap.newlines > 0 ? lastChild(node) : null;
}

/** Whether a line that starts in `column` depends on the width of the text on its holder's first line. */
function isAligned(source: string, holder: Holder, column: number, settings: Settings): boolean {
  const { node, base } = holder;
  const { indent, layout } = settings;
  // A string moves with its opening quotes.
  if (isQuotedText(node.kind)) return true;
  if (node.kind === Kind.Import || node.kind === Kind.Export) return layout.imports === "aligned";
  if (base === null) return false;
  const baseColumn = widthOf(base);
  const firstLineEnd = source.indexOf("\n", base.end);
  const isIn = (offset: number, wanted: number): boolean =>
    offset > base.end && offset <= firstLineEnd && sourceColumn(source, offset) === wanted;

  const closer = closerOf(node);
  if (closer === null) {
    if (isMatrix(node.kind) && layout.matrices === "aligned") return true;
    // In `sum(a,⏎    b)`, one level of indentation happens to end under `a`.
    const indentsCalls = layout.lists !== "aligned" && !settings.yas_style_nesting;
    if (indentsCalls && isApplication(node.kind) && column === baseColumn + indent) return false;
    // The value of a `=>` is indented from its key, wherever that is.
    return isIn(anchorOf(node), column) || (isInfix(node.kind) && isIn(node.start, column - indent));
  }
  // A body goes by its `end`, which may be under the start of anything around it.
  const closerColumn = sourceColumn(source, closer.start);
  if (closerColumn <= baseColumn) return false;
  for (let around: Holder | null = holder; around?.base === base; around = around.outer) {
    if (isIn(around.node.start, closerColumn) || isIn(anchorOf(around.node), closerColumn)) return true;
  }
  return false;
}

/** The column up to which a line is only indented. Null if it is indented no more than its holder's first line. */
export function indentedColumn(source: string, line: Indentation, settings: Settings): number | null {
  const { holder } = line;
  let column = widthOf(line);
  if (holder !== null && isMatrix(holder.node.kind)) {
    // The rest is padding that lines up the first elements.
    const closer = closerOf(holder.node);
    const level = closer ? sourceColumn(source, closer.start) : widthOf(holder.base);
    column = Math.min(column, level + settings.indent);
  }
  const isIndented =
    column % settings.indent === 0 && !(holder && isAligned(source, holder, column, settings));
  return isIndented ? column : null;
}
