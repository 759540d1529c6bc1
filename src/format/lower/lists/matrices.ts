/** `[a b]`, `[a; b]`, rows on several lines and `;;`: a list whose items are rows. */
import type { Doc } from "../../../doc/node.js";
import { Kind } from "../../../syntax/kind.js";
import { endsInTouchingOperator, matrixContents } from "../../../syntax/matrix.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { openerIndex } from "../../../syntax/queries.js";
import { afterLastRow } from "../earlier/matrices.js";
import { type Joint, pushGap, unjoinable } from "../joints.js";
import type { Lowering } from "../lowering.js";
import { ALIGNED_EDGES, type Edges, OPEN_ALIGNED_EDGES } from "./brackets.js";
import { ListContents } from "./contents.js";
import { pushHead } from "./list.js";
import { pushRows, pushSingleRow } from "./rows.js";
import { listShapeOf, shapeList } from "./shape.js";

/** The last `;` of `{a; b;}`. */
function hasSpareSemicolon(node: SyntaxNode): boolean {
  if (node.kind !== Kind.BracesCat || node.flags & Flag.Comment) return false;
  const { dimensions } = matrixContents(node);
  return dimensions.length > 1 && dimensions.every((dimension) => dimension === 1);
}

function edgesOf({ layout, shapes }: Lowering, { node, shape, isClosed }: ListContents): Edges {
  const isOneRow = node.kind === Kind.Hcat;
  if (isClosed)
    return isOneRow
      ? shapes.edges.closedAroundBreaks
      : shape === "aligned"
        ? ALIGNED_EDGES
        : shapes.edges.closed;
  if (shape !== "aligned") return shapes.edges.open;
  return isOneRow && layout.lists === "balanced" ? OPEN_ALIGNED_EDGES : ALIGNED_EDGES;
}

function jointBeforeCloser(node: SyntaxNode, elements: readonly SyntaxNode[], edges: Edges): Joint {
  const { beforeCloser } = endsInTouchingOperator(node) ? ALIGNED_EDGES : edges;
  // In `[a b;;⏎]` the line break is what lets spaces and `;;` mix.
  const endsInWrap =
    node.kind === Kind.Hcat && elements.length > 2 && elements.at(-1)?.kind === Kind.Semicolon;
  return endsInWrap && lastChild(node).gap.newlines > 0 ? unjoinable(beforeCloser) : beforeCloser;
}

export function lowerMatrix(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const opener = openerIndex(node);
  const elements = node.children.slice(opener + 1, -1);
  const closer = lastChild(node);
  if (hasSpareSemicolon(node)) elements.pop();
  const hasNoPoints = node.kind === Kind.Hcat && cx.quirks.singleRowsHaveNoPoints;
  const list = new ListContents(node, context, hasNoPoints ? "indented" : listShapeOf(cx, node, context));
  list.isClosed = hasNoPoints || (elements[0].kind === Kind.Semicolon && (node.flags & Flag.Comment) === 0);
  const edges = edgesOf(cx, list);
  pushHead(cx, list, opener);
  if (node.kind === Kind.Hcat) pushSingleRow(cx, list, elements, edges);
  else pushRows(cx, list, elements, edges);
  list.isForced ||= closer.gap.hasLineComment;
  if (cx.quirks.rowsLoseTheirSemicolons) afterLastRow(list);
  pushGap(cx, list.parts, closer.gap, jointBeforeCloser(node, elements, edges));
  list.parts.push(closer.text);
  return shapeList(cx, list);
}
