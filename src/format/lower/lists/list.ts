/** Calls, tuples, vectors, indices, braces and parentheses: one list, with or without brackets. */
import { concat, ifBreak } from "../../../doc/algebra.js";
import { measure } from "../../../doc/local.js";
import type { Doc } from "../../../doc/node.js";
import { joinGaps } from "../../../syntax/gap.js";
import { isExpression, Kind } from "../../../syntax/kind.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { openerIndex } from "../../../syntax/queries.js";
import { isListLike } from "../categories.js";
import { Context, inherit } from "../context.js";
import { BEFORE_SEPARATOR, pushGap, TIGHT } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import {
  ALIGNED_EDGES,
  type Edges,
  KEPT_ALIGNED_EDGES,
  OPEN_ALIGNED_EDGES,
  withoutKeptBreaks,
} from "./brackets.js";
import { ListContents } from "./contents.js";
import { elementsOf, indexContext, pushElements } from "./items.js";
import { hasVariableIndent, listShapeOf, shapeList } from "./shape.js";
import { managesTrailingComma, wantsTrailingComma } from "./trailing-comma.js";

const COMMA_IF_BROKEN = ifBreak(",");
const UNCOUNTED_COMMA = measure(0, ",");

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
  if (kind === Kind.Comprehension || context & Context.Guard) return true;
  if (kind === Kind.ParenMacroCall && cx.layout.lists === "balanced") return false;
  if (kind === Kind.ParenBlock && context & Context.Quoted) return false;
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
  const calleeRole = context & Context.Defined ? Context.DefinedCallee : Context.None;
  for (let i = 0; i <= opener; i++) {
    const child = node.children[i];
    if (i > 0) pushGap(cx, parts, child.gap, TIGHT);
    const role = node.kind === Kind.Ref ? indexContext(cx, child) : calleeRole;
    parts.push(lower(cx, child, inherit(context) | role));
  }
  list.headLength = parts.length;
}

const hasItemAfterSeparator = (elements: readonly SyntaxNode[]): boolean =>
  elements.some(({ kind }, i) => i > 0 && isExpression(kind));

function edgesOf(cx: Lowering, { node, context, shape, isClosed, breaksInside }: ListContents): Edges {
  if (shape === "aligned") {
    const isOpen =
      context & Context.BeforeDo ||
      hasVariableIndent(cx, node) ||
      (node.kind === Kind.ParenBlock && cx.layout.lists === "balanced");
    return !isOpen ? ALIGNED_EDGES : isClosed ? KEPT_ALIGNED_EDGES : OPEN_ALIGNED_EDGES;
  }
  const edges = context & Context.Signature ? cx.shapes.signatureEdges : cx.shapes.edges;
  const own = breaksInside ? edges.closedAroundBreaks : isClosed ? edges.closed : edges.open;
  return shape === "balanced" && node.kind === Kind.ParenMacroCall ? withoutKeptBreaks(own) : own;
}

function pushItemsAndCloser(cx: Lowering, list: ListContents, elements: SyntaxNode[]): void {
  const { node, parts, shape } = list;
  const edges = edgesOf(cx, list);
  let { gap } = lastChild(node);
  if (elements.length === 0) return pushGap(cx, parts, gap, edges.empty);

  const isManaged = managesTrailingComma(cx, list, elements);
  if (isManaged && elements[elements.length - 1].kind === Kind.Comma) elements.pop();
  gap = joinGaps(pushElements(cx, list, elements, edges.afterOpener), gap);
  list.isForced ||= gap.hasLineComment;
  if (!isManaged || !wantsTrailingComma(cx, list, elements, edges))
    return pushGap(cx, parts, gap, edges.beforeCloser);
  // Where the closer is known to start a line, the comma does not wait for its break point.
  if (gap.hasLineComment) parts.push(",");
  else if (cx.keepsBreaks && gap.newlines > 0)
    parts.push(shape === "aligned" ? UNCOUNTED_COMMA : COMMA_IF_BROKEN);
  pushGap(cx, parts, gap, edges.commaBeforeCloser);
}

function hasLineComment(node: SyntaxNode, elements: readonly SyntaxNode[]): boolean {
  if ((node.flags & Flag.Comment) === 0) return false;
  return lastChild(node).gap.hasLineComment || elements.some(({ gap }) => gap.hasLineComment);
}

export function lowerList(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const opener = openerIndex(node);
  const elements = elementsOf(node, opener + 1, node.children.length - 1);
  const list = new ListContents(node, context, listShapeOf(cx, node, context));
  const isOpenedByComment = elements.length > 0 && !cx.keepsBreaks && hasLineComment(node, elements);
  list.isClosed = !isOpenedByComment && !breaksAtBrackets(cx, node, elements, context);
  list.breaksInside = list.isClosed && hasItemAfterSeparator(elements);
  pushHead(cx, list, opener);
  pushItemsAndCloser(cx, list, elements);
  list.parts.push(lastChild(node).text);
  return shapeList(cx, list);
}

export function lowerBareList(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const list = new ListContents(node, context, listShapeOf(cx, node, context));
  const { children } = node;
  const last = lastChild(node);
  // `a, b, = c` loses its last comma, but `a, = c` needs it.
  const dropsComma =
    list.shape === "aligned" && last.kind === Kind.Comma && children.length > 2 && !last.gap.hasComment;
  pushGap(
    cx,
    list.parts,
    pushElements(cx, list, dropsComma ? children.slice(0, -1) : children, null),
    BEFORE_SEPARATOR,
  );
  return children.length === 1 && list.shape !== "aligned" ? concat(list.parts) : shapeList(cx, list);
}
