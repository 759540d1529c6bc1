/** Calls, tuples, vectors, indices, braces and parentheses: one list, with or without brackets. */
import { concat, ifBreak } from "../../../doc/algebra.js";
import type { Doc } from "../../../doc/node.js";
import { joinGaps, NO_GAP } from "../../../syntax/gap.js";
import { isExpression, Kind } from "../../../syntax/kind.js";
import { openerIndex } from "../../../syntax/matrix.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { isListLike } from "../categories.js";
import { Context, inherit } from "../context.js";
import { BEFORE_SEPARATOR, pushGap, TIGHT } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { ALIGNED_EDGES, type Edges, OPEN_EDGES } from "./brackets.js";
import { ListContents } from "./contents.js";
import { elementsOf, indexContext, pushElements } from "./items.js";
import { listShapeOf, shapeList } from "./shape.js";
import { TrailingComma, trailingCommaOf } from "./trailing-comma.js";

const COMMA_IF_BROKEN = ifBreak(",");

/** A lone item with brackets of its own, which break instead: `f([⏎ … ⏎])`. */
function bringsOwnBrackets({ kind, children }: SyntaxNode): boolean {
  if (kind === Kind.Comprehension) return children[0].kind === Kind.LeftBracket;
  return (
    kind === Kind.Tuple ||
    kind === Kind.Vect ||
    kind === Kind.Braces ||
    kind === Kind.Parens ||
    kind === Kind.BracesCat
  );
}

function breaksAtBrackets(
  cx: Lowering,
  { kind }: SyntaxNode,
  elements: readonly SyntaxNode[],
  context: number,
): boolean {
  if (kind === Kind.Comprehension) return true;
  if (kind === Kind.ParenMacroCall && cx.layout.lists === "balanced") return false;
  let only: SyntaxNode | undefined;
  for (const element of elements) {
    if (!isExpression(element.kind)) continue;
    if (only) return true;
    only = element;
  }
  if (!only || kind === Kind.Ref || cx.settings.disallow_single_arg_nesting) return false;
  if (kind !== Kind.Parens) return !bringsOwnBrackets(only) || only !== elements[0];
  return !isListLike(only) && (context & (Context.Index | Context.DefinedCallee)) === 0;
}

/** Pushes what stands before the items: the callee, any dot, and the opening bracket. */
export function pushHead(cx: Lowering, list: ListContents, opener: number): void {
  const { node, parts, context } = list;
  for (let i = 0; i <= opener; i++) {
    const child = node.children[i];
    if (i > 0) pushGap(cx, parts, child.gap, TIGHT);
    const role =
      node.kind === Kind.Ref
        ? indexContext(cx, child)
        : context & Context.Defined
          ? Context.DefinedCallee
          : Context.None;
    parts.push(lower(cx, child, inherit(context) | role));
  }
  list.headLength = parts.length;
}

/** Blue keeps a spread list whose items share one line free of a trailing comma. */
function itemsShareLine(elements: readonly SyntaxNode[]): boolean {
  return elements.every(
    (element, i) => (element.flags & Flag.SpansLines) === 0 && (i === 0 || element.gap.newlines === 0),
  );
}

function pushBracketedItems(cx: Lowering, list: ListContents, elements: SyntaxNode[], edges: Edges): void {
  const { node, parts } = list;
  const closer = lastChild(node);
  let comma = edges === cx.shapes.closedEdges ? TrailingComma.AsWritten : trailingCommaOf(cx, node, elements);
  let closerGap = closer.gap;
  if (
    edges === ALIGNED_EDGES &&
    node.kind === Kind.Call &&
    closerGap.hasLineComment &&
    /^\s*\n/.test(closerGap.text)
  )
    comma = TrailingComma.AsWritten;
  if (comma !== TrailingComma.AsWritten && elements[elements.length - 1].kind === Kind.Comma) elements.pop();
  // Even an aligned list keeps a line break before `quote`, `if` or `function`.
  const opensWithKeyword =
    elements.length > 0 && elements[0].kind >= Kind.Quote && elements[0].kind <= Kind.Function;
  const moved = pushElements(
    cx,
    list,
    elements,
    opensWithKeyword ? { ...edges.afterOpener, keepsLastBreak: true } : edges.afterOpener,
  );
  if (moved !== NO_GAP) closerGap = joinGaps(moved, closerGap);
  list.isForced ||= closerGap.hasLineComment && elements.length > 0;
  if (
    comma === TrailingComma.IfBroken &&
    list.isSpread &&
    !list.isForced &&
    cx.layout.itemsOnOneLine &&
    itemsShareLine(elements)
  ) {
    comma = TrailingComma.Never;
  }
  if (comma === TrailingComma.IfBroken && closerGap.hasLineComment) {
    if (edges !== ALIGNED_EDGES || node.kind === Kind.Call) parts.push(",");
    comma = TrailingComma.AsWritten;
  }
  const keepsCloserLine = edges !== ALIGNED_EDGES && cx.keepsBreaks && closerGap.newlines > 0;
  if (comma === TrailingComma.IfBroken && keepsCloserLine) parts.push(COMMA_IF_BROKEN);
  const before =
    elements.length === 0
      ? edges.empty
      : comma === TrailingComma.IfBroken
        ? edges.commaBeforeCloser
        : edges.beforeCloser;
  pushGap(cx, parts, closerGap, before);
  parts.push(closer.text);
}

export function lowerList(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const opener = openerIndex(node);
  const elements = elementsOf(node, opener + 1, node.children.length - 1);
  const list = new ListContents(node, context, true);
  const shape = listShapeOf(cx, node, context);
  const hasComment =
    (node.flags & Flag.Comment) !== 0 &&
    (lastChild(node).gap.hasLineComment || elements.some(({ gap }) => gap.hasLineComment));
  const isOpen =
    elements.length > 0 && ((hasComment && !cx.keepsBreaks) || breaksAtBrackets(cx, node, elements, context));
  list.isClosed = !isOpen;
  pushHead(cx, list, opener);
  pushBracketedItems(
    cx,
    list,
    elements,
    shape === "aligned"
      ? ALIGNED_EDGES
      : !isOpen
        ? cx.shapes.closedEdges
        : context & Context.Signature
          ? cx.shapes.signatureEdges
          : OPEN_EDGES,
  );
  return shapeList(cx, list, shape);
}

export function lowerBareList(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const list = new ListContents(node, context, false);
  pushGap(cx, list.parts, pushElements(cx, list, node.children, null), BEFORE_SEPARATOR);
  if (node.children.length === 1) return concat(list.parts);
  return shapeList(cx, list, listShapeOf(cx, node, context));
}
