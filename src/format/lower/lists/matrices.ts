/** `[a b]`, `[a; b]`, rows on several lines and `;;`. A line break between rows is syntax, so it always stays. */
import { concat, ifBreak } from "../../../doc/algebra.js";
import { frozen, within } from "../../../doc/local.js";
import { type Doc, mustBreak } from "../../../doc/node.js";
import type { Gap } from "../../../syntax/gap.js";
import { Kind } from "../../../syntax/kind.js";
import { endsInTouchingOperator, matrixContents } from "../../../syntax/matrix.js";
import { branch, Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { openerIndex } from "../../../syntax/queries.js";
import { alignSiblings } from "../alignment/siblings.js";
import { Context, inherit } from "../context.js";
import { BEFORE_SEPARATOR, type Joint, joint, POINT, pushGap, SPACE, unjoinable } from "../joints.js";
import { SEMICOLON_OR_LINE, withOwnSemicolons } from "../earlier/matrices.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { sourceColumn } from "../../source-columns.js";
import { AT_GROUP_BASE } from "../scopes.js";
import { ALIGNED_EDGES, type Edges, OPEN_ALIGNED_EDGES } from "./brackets.js";
import { ListContents } from "./contents.js";
import { pushHead } from "./list.js";
import { listShapeOf, shapeList } from "./shape.js";

/** A `#= =#` comment stays on the side of the line break where it was. */
const NEXT_ROW = joint(POINT.lastLine, {
  commentLine: POINT.commentLine,
  afterComment: POINT.lastLine,
});
const AFTER_SEMICOLON: Joint = { ...POINT, beforeComment: " " };

/** Pushes elements that stand side by side. A line break among them follows `;;`, and wraps the row. */
function pushRow(
  cx: Lowering,
  parts: Doc[],
  elements: readonly SyntaxNode[],
  context: number,
  keepsGaps: boolean,
  wrap = NEXT_ROW,
): void {
  elements.forEach((element, i) => {
    const { gap } = element;
    if (i > 0 && keepsGaps && /^ +$/.test(gap.text)) parts.push(gap.text);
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
  const keepsLines = quirks.rowsLoseTheirSemicolons && layout.matrices === "aligned" && gap.newlines > 0;
  if (semicolons === highest && !keepsLines) return AFTER_SEMICOLON;
  return gap.newlines > 0 ? NEXT_ROW : semicolons === 0 ? SEMICOLON_OR_LINE : SPACE;
}

function pushRows(cx: Lowering, list: ListContents, elements: readonly SyntaxNode[], edges: Edges): void {
  const { parts } = list;
  const context = inherit(list.context) | Context.List;
  const offsets = cx.settings.align_matrix ? rowOffsets(cx, elements, edges) : null;
  const highest = matrixContents(list.node).dimensions.reduce((a, b) => Math.max(a, b), 1);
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
        offsets !== null,
      );
      // The line break that ends a row counts as forced, and a row with something forced may break.
      const next = elements[i + 1] ?? (list.shape === "aligned" ? lastChild(list.node) : undefined);
      const endsInBreak = next !== undefined && next.kind !== Kind.Semicolon && next.gap.newlines > 0;
      list.pushItem(element, endsInBreak || mustBreak(row) ? concat(row) : frozen(row));
    } else {
      list.pushItem(element, lower(cx, element, context));
    }
    list.isSpread = hasLineBreak && cx.keepsBreaks;
    hasLineBreak ||= (element.flags & Flag.SpansLines) !== 0;
  });
  list.isForced ||= hasLineBreak && list.node.kind !== Kind.BracesCat && list.shape !== "aligned";
}

function pushSingleRow(
  cx: Lowering,
  list: ListContents,
  elements: readonly SyntaxNode[],
  edges: Edges,
): void {
  const row: Doc[] = [];
  pushGap(cx, list.parts, elements[0].gap, edges.afterOpener);
  const wrap =
    list.shape === "aligned" ? NEXT_ROW : unjoinable(joint(" ", { commentLine: cx.shapes.itemLine }));
  pushRow(cx, row, elements, inherit(list.context) | Context.List, false, wrap);
  // Only the first element is indented with the row.
  const rest = row.slice(1);
  list.pushItem(
    elements[0],
    concat([
      row[0],
      list.shape === "aligned" || cx.layout.itemsOnOneLine ? rest : within(AT_GROUP_BASE, rest),
    ]),
  );
  // JuliaFormatter overlooks a wrap that has a comment after its `;;`.
  list.isForced = elements.some(({ gap }, i) => (i === 0 ? gap.hasLineComment : /^\s*\n/.test(gap.text)));
  list.isSpread = cx.keepsBreaks && elements.some(({ gap }) => gap.newlines > 0);
}

/** The last `;` of `{a; b;}`. */
function hasSpareSemicolon(node: SyntaxNode): boolean {
  if (node.kind !== Kind.BracesCat || node.flags & Flag.Comment) return false;
  const { dimensions } = matrixContents(node);
  return dimensions.length > 1 && dimensions.every((dimension) => dimension === 1);
}

function edgesOf({ layout, shapes }: Lowering, { node, shape, isClosed }: ListContents): Edges {
  if (shape !== "aligned") return isClosed ? shapes.edges.closed : shapes.edges.open;
  return node.kind === Kind.Hcat && layout.lists === "balanced" && !isClosed
    ? OPEN_ALIGNED_EDGES
    : ALIGNED_EDGES;
}

/** The matrix as the version reads it. For version 1, `[a b⏎]` has a row. */
function asRead(cx: Lowering, node: SyntaxNode): SyntaxNode {
  if (!cx.quirks.rowsLoseTheirSemicolons) return node;
  if (node.kind === Kind.Vcat) return withOwnSemicolons(cx, node);
  const { children } = node;
  const opener = openerIndex(node);
  const row = children.slice(opener + 1, -1);
  const isRow =
    node.kind === Kind.Hcat &&
    lastChild(node).gap.newlines > 0 &&
    row.every(({ kind }) => kind !== Kind.Semicolon);
  return isRow
    ? branch(Kind.Vcat, [...children.slice(0, opener + 1), branch(Kind.Row, row), lastChild(node)])
    : node;
}

export function lowerMatrix(cx: Lowering, written: SyntaxNode, context: number): Doc {
  const node = asRead(cx, written);
  const opener = openerIndex(node);
  const elements = node.children.slice(opener + 1, -1);
  const closer = lastChild(node);
  if (hasSpareSemicolon(node)) elements.pop();
  const list = new ListContents(node, context, listShapeOf(cx, node, context));
  const isEmpty = elements[0].kind === Kind.Semicolon && (node.flags & Flag.Comment) === 0;
  list.isClosed = isEmpty || (node.kind === Kind.Hcat && cx.quirks.singleRowsHaveNoPoints);
  const edges = edgesOf(cx, list);
  pushHead(cx, list, opener);
  if (node.kind === Kind.Hcat) pushSingleRow(cx, list, elements, edges);
  else pushRows(cx, list, elements, edges);
  list.isForced ||=
    closer.gap.hasLineComment || (node !== written && node.kind !== written.kind && list.shape !== "aligned");
  if (
    node.kind === Kind.BracesCat &&
    cx.quirks.rowsLoseTheirSemicolons &&
    list.items.length > 1 &&
    list.shape !== "aligned" &&
    (node.flags & Flag.Comment) === 0 &&
    elements.at(-1)?.kind !== Kind.Semicolon
  )
    list.parts.push(ifBreak(";"));
  // In `[a b;;⏎]` the line break is what lets spaces and `;;` mix.
  const endsInWrap =
    closer.gap.newlines > 0 &&
    elements.length > 2 &&
    node.kind === Kind.Hcat &&
    elements.at(-1)?.kind === Kind.Semicolon;
  const { beforeCloser } = endsInTouchingOperator(node) ? ALIGNED_EDGES : edges;
  pushGap(cx, list.parts, closer.gap, endsInWrap ? unjoinable(beforeCloser) : beforeCloser);
  list.parts.push(closer.text);
  return shapeList(cx, list);
}
