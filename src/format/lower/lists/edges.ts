/** Whether a list has break points at its brackets, and which of the author's line breaks there stay. */
import { isExpression, Kind } from "../../../syntax/kind.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { isPinned } from "../../../syntax/spelling.js";
import { isListLike } from "../categories.js";
import { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import {
  ALIGNED_EDGES,
  type Edges,
  KEPT_ALIGNED_EDGES,
  OPEN_ALIGNED_EDGES,
  withoutKeptBreaks,
} from "./brackets.js";
import type { ListContents } from "./contents.js";
import { hasVariableIndent } from "./shape.js";

/** A lone item with brackets of its own, which break instead: `f([⏎ … ⏎])`. */
function bringsOwnBrackets({ quirks }: Lowering, { kind, children }: SyntaxNode): boolean {
  if (kind === Kind.Comprehension) return children[0].kind === Kind.LeftBracket;
  if (kind === Kind.ParenBlock) return quirks.parenthesisedBlocksAreOneItem;
  return (
    kind === Kind.Tuple ||
    kind === Kind.Vect ||
    kind === Kind.Braces ||
    kind === Kind.Parens ||
    kind === Kind.BracesCat
  );
}

function breaksAroundLoneItem(
  cx: Lowering,
  { node: { kind }, context }: ListContents,
  item: SyntaxNode,
  elements: readonly SyntaxNode[],
): boolean {
  const { quirks } = cx;
  if (
    quirks.loneItemsWithACommaBreak &&
    (kind === Kind.Vect || (kind === Kind.Braces && (context & Context.Bounds) === 0)) &&
    elements.length > 1
  )
    return true;
  if (kind === Kind.Ref || cx.settings.disallow_single_arg_nesting) return false;
  if (kind !== Kind.Parens) return !bringsOwnBrackets(cx, item) || item !== elements[0];
  if (context & Context.DefinedCallee && !quirks.definedCalleesBreak) return false;
  return !isListLike(cx, item) && (context & Context.Index) === 0;
}

function isOpenedByComment(
  { keepsBreaks, quirks }: Lowering,
  node: SyntaxNode,
  elements: readonly SyntaxNode[],
): boolean {
  if ((node.flags & Flag.Comment) === 0 || elements.length === 0 || keepsBreaks || quirks.commentsOpenNoList)
    return false;
  return lastChild(node).gap.hasLineComment || elements.some(({ gap }) => gap.hasLineComment);
}

export function breaksAtBrackets(cx: Lowering, list: ListContents, elements: readonly SyntaxNode[]): boolean {
  const { node, context } = list;
  const { kind } = node;
  if (isPinned(lastChild(node))) return lastChild(node).gap.newlines > 0;
  if (kind === Kind.Comprehension || context & Context.Guard || isOpenedByComment(cx, node, elements))
    return true;
  if (kind === Kind.ParenMacroCall && cx.layout.lists === "balanced") return false;
  if (kind === Kind.ParenBlock && context & Context.Quoted) return false;
  if (kind === Kind.Vect && context & Context.AfterSemicolon) return false;
  let only: SyntaxNode | undefined;
  for (const element of elements) {
    if (!isExpression(element.kind)) continue;
    if (only) return true;
    only = element;
  }
  return only !== undefined && breaksAroundLoneItem(cx, list, only, elements);
}

/** The few aligned lists that have break points at their brackets as indented ones do. */
function alignedEdges(cx: Lowering, { node, context, isClosed }: ListContents): Edges {
  const { kind, children } = node;
  const isNested = cx.layout.lists === "balanced";
  if (cx.quirks.otherAlignedListsHavePoints) {
    if (kind === Kind.Comprehension && children[0].kind !== Kind.LeftBracket) return KEPT_ALIGNED_EDGES;
    if (isNested && kind === Kind.Braces && context & Context.Bounds)
      return isClosed ? KEPT_ALIGNED_EDGES : OPEN_ALIGNED_EDGES;
  }
  const hasPoints =
    hasVariableIndent(cx, node) ||
    (context & Context.BeforeDo && !cx.quirks.callsBeforeDoAreAlignedAsUsual) ||
    (isNested && (kind === Kind.ParenBlock || kind === Kind.Vect));
  return !hasPoints ? ALIGNED_EDGES : isClosed ? KEPT_ALIGNED_EDGES : OPEN_ALIGNED_EDGES;
}

export function edgesOf(cx: Lowering, list: ListContents): Edges {
  const { node, context, shape, isClosed, breaksInside } = list;
  if (shape === "aligned") return alignedEdges(cx, list);
  const edges = context & Context.Signature ? cx.shapes.signatureEdges : cx.shapes.edges;
  const own = breaksInside ? edges.closedAroundBreaks : isClosed ? edges.closed : edges.open;
  const isJoined =
    node.kind === Kind.Vect
      ? context & Context.AfterSemicolon
      : shape === "balanced" && node.kind === Kind.ParenMacroCall;
  return isJoined ? withoutKeptBreaks(own) : own;
}
