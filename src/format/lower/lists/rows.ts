/** The rows of a matrix. A line break between them is syntax, so it always stays. */
import { concat } from "../../../doc/algebra.js";
import { frozen, within } from "../../../doc/local.js";
import { type Doc, mustBreak } from "../../../doc/node.js";
import type { Gap } from "../../../syntax/gap.js";
import { Kind } from "../../../syntax/kind.js";
import { matrixContents } from "../../../syntax/matrix.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { sourceColumn } from "../../source-columns.js";
import { alignSiblings } from "../alignment/siblings.js";
import { Context, inherit } from "../context.js";
import { elementRole, lostSpaces, SEMICOLON_OR_LINE } from "../earlier/matrices.js";
import { BEFORE_SEPARATOR, type Joint, joint, POINT, pushGap, SPACE, unjoinable } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { AT_GROUP_BASE, reserving } from "../scopes.js";
import { ALIGNED_EDGES, type Edges } from "./brackets.js";
import type { ListContents } from "./contents.js";

/** A `#= =#` comment stays on the side of the line break where it was. */
const NEXT_ROW = joint(POINT.lastLine, {
  commentLine: POINT.commentLine,
  afterComment: POINT.lastLine,
});
const WITHIN_SLICE = joint("; ");
const AFTER_SEMICOLON: Joint = { ...POINT, beforeComment: " " };

/** Pushes elements that stand side by side. A line break among them follows `;;`, and wraps the row. */
function pushRow(
  cx: Lowering,
  parts: Doc[],
  elements: readonly SyntaxNode[],
  context: number,
  spaces: "single" | "as-written",
  wrap = NEXT_ROW,
): void {
  elements.forEach((element, i) => {
    const { gap } = element;
    if (i > 0 && spaces === "as-written" && /^ +$/.test(gap.text))
      parts.push(gap.text, " ".repeat(lostSpaces(cx, elements[i - 1], parts[parts.length - 1])));
    else if (i > 0)
      pushGap(
        cx,
        parts,
        gap,
        element.kind === Kind.Semicolon ? BEFORE_SEPARATOR : gap.newlines > 0 ? wrap : SPACE,
      );
    parts.push(lower(cx, element, context));
  });
}

/** With `align_matrix`, the first row on each line keeps its offset from the leftmost. */
function rowOffsets(cx: Lowering, elements: readonly SyntaxNode[], edges: Edges): Map<SyntaxNode, number> {
  // A first row that stays beside the bracket does not start where the other lines do.
  const countsFirstRow = edges === ALIGNED_EDGES || !cx.keepsBreaks;
  const rows = elements.filter(
    (element, i) => element.kind === Kind.Row && ((i === 0 && countsFirstRow) || element.gap.newlines > 0),
  );
  const columns = rows.map((row) => sourceColumn(cx.source, row.start));
  const leftmost = columns.reduce((a, b) => Math.min(a, b), Infinity);
  return new Map(rows.map((row, i) => [row, columns[i] - leftmost]));
}

/** Only the separators of the highest dimension are break points. */
function jointBetweenRows(
  { quirks, layout }: Lowering,
  gap: Gap,
  semicolons: number,
  highest: number,
): Joint {
  // For version 1, what lies between two `;;` is one row.
  if (quirks.rowsLoseTheirSemicolons && highest > 1 && semicolons < highest && !gap.hasComment)
    return semicolons === 0 ? WITHIN_SLICE : SPACE;
  const keepsLines = quirks.rowsLoseTheirSemicolons && layout.matrices === "aligned" && gap.newlines > 0;
  if (semicolons === highest && !keepsLines) return AFTER_SEMICOLON;
  return gap.newlines > 0 ? NEXT_ROW : semicolons === 0 ? SEMICOLON_OR_LINE : SPACE;
}

export function pushRows(
  cx: Lowering,
  list: ListContents,
  elements: readonly SyntaxNode[],
  edges: Edges,
): void {
  const { parts } = list;
  const context = inherit(list.context) | Context.List;
  const offsets = cx.settings.align_matrix ? rowOffsets(cx, elements, edges) : null;
  const { dimensions } = matrixContents(list.node);
  const highest = dimensions.reduce((a, b) => Math.max(a, b), 1);
  let semicolons = 0;
  let hasLineBreak = false;
  if (list.node.flags & Flag.LineBreak) alignSiblings(cx, elements, context);
  elements.forEach((element, i) => {
    const { gap } = element;
    hasLineBreak ||= gap.spansLines;
    if (element.kind === Kind.Semicolon) {
      pushGap(cx, parts, gap, BEFORE_SEPARATOR);
      parts.push(";");
      semicolons++;
      return;
    }
    const between = jointBetweenRows(cx, gap, semicolons, highest);
    pushGap(cx, parts, gap, i === 0 ? edges.afterOpener : between);
    list.isForced ||= gap.hasLineComment || (i > 0 && between === NEXT_ROW && list.shape !== "aligned");
    semicolons = 0;
    if (element.kind === Kind.Row) {
      const row: Doc[] = [" ".repeat(offsets?.get(element) ?? 0)];
      pushRow(
        cx,
        row,
        element.children,
        context | (cx.quirks.hasTightPlaces ? Context.Index | Context.TightOperators : Context.Index),
        offsets ? "as-written" : "single",
      );
      // The line break that ends a row counts as forced, and a row with something forced may break.
      const next = elements[i + 1] ?? (list.shape === "aligned" ? lastChild(list.node) : undefined);
      const endsInBreak =
        !cx.quirks.rowsNeverBreak && next?.kind !== Kind.Semicolon && (next?.gap.newlines ?? 0) > 0;
      list.pushItem(element, endsInBreak || mustBreak(row) ? concat(row) : frozen(row));
    } else {
      list.pushItem(element, lower(cx, element, context | elementRole(cx, list, dimensions, highest)));
    }
    list.isSpread = hasLineBreak && cx.keepsBreaks;
    hasLineBreak ||= (element.flags & Flag.SpansLines) !== 0;
  });
  list.isForced ||= hasLineBreak && list.node.kind !== Kind.BracesCat && list.shape !== "aligned";
}

/** In `[a b c]` only the first element is indented with the row. With no break points, none keeps room for the `]`. */
function placeSingleRow({ layout }: Lowering, { shape, isClosed }: ListContents, row: readonly Doc[]): Doc {
  if (isClosed) return reserving(row, -1);
  return concat(
    shape === "aligned" || layout.itemsOnOneLine ? row : [row[0], within(AT_GROUP_BASE, row.slice(1))],
  );
}

export function pushSingleRow(
  cx: Lowering,
  list: ListContents,
  elements: readonly SyntaxNode[],
  edges: Edges,
): void {
  const row: Doc[] = [];
  pushGap(cx, list.parts, elements[0].gap, edges.afterOpener);
  const wrap =
    list.shape === "aligned" ? NEXT_ROW : unjoinable(joint(" ", { commentLine: cx.shapes.itemLine }));
  pushRow(cx, row, elements, inherit(list.context) | Context.List, "single", wrap);
  list.pushItem(elements[0], placeSingleRow(cx, list, row));
  // JuliaFormatter overlooks a wrap that has a comment after its `;;`.
  list.isForced = elements.some(({ gap }, i) => (i === 0 ? gap.hasLineComment : /^\s*\n/.test(gap.text)));
  list.isSpread = cx.keepsBreaks && elements.some(({ gap }) => gap.newlines > 0);
}
