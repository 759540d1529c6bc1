/** Calls, tuples, vectors, indices, braces and parentheses: one list, with or without brackets. */
import { concat, ifBreak } from "../../../doc/algebra.js";
import type { Doc } from "../../../doc/node.js";
import { joinGaps } from "../../../syntax/gap.js";
import { isExpression, Kind } from "../../../syntax/kind.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { openerIndex } from "../../../syntax/queries.js";
import { isListLike } from "../categories.js";
import { Context, inherit } from "../context.js";
import { BEFORE_SEPARATOR, type Joint, pushGap, TIGHT } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { ALIGNED_EDGES, type Edges, KEPT_ALIGNED_EDGES } from "./brackets.js";
import { ListContents } from "./contents.js";
import { elementsOf, indexContext, pushElements } from "./items.js";
import { hasVariableIndent, type ListShape, listShapeOf, shapeList } from "./shape.js";
import { managesTrailingComma, wantsTrailingComma } from "./trailing-comma.js";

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

function edgesOf(
  cx: Lowering,
  { node, context, isClosed, breaksInside }: ListContents,
  shape: ListShape,
): Edges {
  if (shape === "aligned") {
    return context & Context.BeforeDo || hasVariableIndent(cx, node) ? KEPT_ALIGNED_EDGES : ALIGNED_EDGES;
  }
  const edges = context & Context.Signature ? cx.shapes.signatureEdges : cx.shapes.edges;
  return breaksInside ? edges.closedAroundBreaks : isClosed ? edges.closed : edges.open;
}

/** Even an aligned list keeps a line break before `quote`, `if` or `function`. */
function jointAfterOpener({ afterOpener }: Edges, { kind }: SyntaxNode): Joint {
  return kind >= Kind.Quote && kind <= Kind.Function ? { ...afterOpener, keepsLastBreak: true } : afterOpener;
}

function pushItemsAndCloser(
  cx: Lowering,
  list: ListContents,
  elements: SyntaxNode[],
  shape: ListShape,
): void {
  const { node, parts } = list;
  const edges = edgesOf(cx, list, shape);
  let { gap } = lastChild(node);
  if (elements.length === 0) return pushGap(cx, parts, gap, edges.empty);

  const isManaged = managesTrailingComma(cx, list, elements, shape);
  if (isManaged && elements[elements.length - 1].kind === Kind.Comma) elements.pop();
  gap = joinGaps(pushElements(cx, list, elements, jointAfterOpener(edges, elements[0])), gap);
  list.isForced ||= gap.hasLineComment;
  if (!isManaged || !wantsTrailingComma(cx, list, elements, edges))
    return pushGap(cx, parts, gap, edges.beforeCloser);
  // Where the closer is known to start a line, the comma does not wait for its break point.
  if (gap.hasLineComment) parts.push(",");
  else if (cx.keepsBreaks && gap.newlines > 0) parts.push(shape === "aligned" ? "," : COMMA_IF_BROKEN);
  pushGap(cx, parts, gap, edges.commaBeforeCloser);
}

function hasLineComment(node: SyntaxNode, elements: readonly SyntaxNode[]): boolean {
  if ((node.flags & Flag.Comment) === 0) return false;
  return lastChild(node).gap.hasLineComment || elements.some(({ gap }) => gap.hasLineComment);
}

export function lowerList(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const opener = openerIndex(node);
  const elements = elementsOf(node, opener + 1, node.children.length - 1);
  const list = new ListContents(node, context, true);
  const shape = listShapeOf(cx, node, context);
  const isOpenedByComment = elements.length > 0 && !cx.keepsBreaks && hasLineComment(node, elements);
  list.isClosed = !isOpenedByComment && !breaksAtBrackets(cx, node, elements, context);
  list.breaksInside = list.isClosed && hasItemAfterSeparator(elements);
  pushHead(cx, list, opener);
  pushItemsAndCloser(cx, list, elements, shape);
  list.parts.push(lastChild(node).text);
  return shapeList(cx, list, shape);
}

export function lowerBareList(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const list = new ListContents(node, context, false);
  pushGap(cx, list.parts, pushElements(cx, list, node.children, null), BEFORE_SEPARATOR);
  if (node.children.length === 1) return concat(list.parts);
  return shapeList(cx, list, listShapeOf(cx, node, context));
}
