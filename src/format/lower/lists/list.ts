/** Calls, tuples, vectors, indices, braces and parentheses: one list, with or without brackets. */
import { concat, ifBreak } from "../../../doc/algebra.js";
import { measure } from "../../../doc/local.js";
import type { Doc } from "../../../doc/node.js";
import { joinGaps, SPACE_GAP } from "../../../syntax/gap.js";
import { isExpression, Kind } from "../../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { openerIndex } from "../../../syntax/queries.js";
import { isPinned } from "../../../syntax/spelling.js";
import { Context, inherit } from "../context.js";
import { BEFORE_SEPARATOR, isDroppedBlank, pushGap, TIGHT, unjoinable } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { ListContents } from "./contents.js";
import { breaksAtBrackets, edgesOf } from "./edges.js";
import { indexContext } from "./item-context.js";
import { elementsOf, pushElements } from "./items.js";
import { listShapeOf, shapeList } from "./shape.js";
import { managesTrailingComma, wantsTrailingComma } from "./trailing-comma.js";

const COMMA_IF_BROKEN = ifBreak(",");
const UNCOUNTED_COMMA = measure(0, ",");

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

function pushItemsAndCloser(cx: Lowering, list: ListContents, elements: SyntaxNode[]): void {
  const { node, parts, shape } = list;
  const edges = edgesOf(cx, list);
  let { gap } = lastChild(node);
  if (elements.length === 0) return pushGap(cx, parts, gap, edges.empty);

  if (isPinned(lastChild(node)) && gap.newlines > 0) {
    pushElements(cx, list, elements, unjoinable(edges.afterOpener));
    list.isForced = true;
    return pushGap(cx, parts, gap, unjoinable(edges.beforeCloser));
  }

  const isManaged = managesTrailingComma(cx, list, elements);
  if (isManaged && elements[elements.length - 1].kind === Kind.Comma) elements.pop();
  gap = joinGaps(pushElements(cx, list, elements, edges.afterOpener), gap);
  list.isForced ||= gap.hasLineComment || isDroppedBlank(cx, gap);
  if (isDroppedBlank(cx, gap)) gap = SPACE_GAP;
  if (!isManaged || !wantsTrailingComma(cx, list, elements, edges))
    return pushGap(cx, parts, gap, edges.beforeCloser);
  // Where the closer is known to start a line, the comma does not wait for its break point.
  if (gap.hasLineComment) parts.push(",");
  else if (cx.keepsBreaks && gap.newlines > 0)
    parts.push(shape === "aligned" ? UNCOUNTED_COMMA : COMMA_IF_BROKEN);
  pushGap(cx, parts, gap, edges.commaBeforeCloser);
}

export function lowerList(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const opener = openerIndex(node);
  const elements = elementsOf(node, opener + 1, node.children.length - 1);
  const list = new ListContents(node, context, listShapeOf(cx, node, context));
  list.isClosed = !breaksAtBrackets(cx, list, elements);
  list.breaksInside = list.isClosed && hasItemAfterSeparator(elements);
  pushHead(cx, list, opener);
  pushItemsAndCloser(cx, list, elements);
  list.parts.push(lastChild(node).text);
  return shapeList(cx, list);
}

/** Where lists are aligned `a, b, = c` loses its last comma, but `a, = c` needs it. */
function bareElementsOf(
  { quirks }: Lowering,
  { node: { children }, shape }: ListContents,
): readonly SyntaxNode[] {
  const { kind, gap } = children[children.length - 1];
  const hasSpareComma = shape === "aligned" && kind === Kind.Comma && children.length > 2 && !gap.hasComment;
  return hasSpareComma && !quirks.hasTheOlderParser ? children.slice(0, -1) : children;
}

export function bareListContents(cx: Lowering, node: SyntaxNode, context: number): ListContents {
  const list = new ListContents(node, context, listShapeOf(cx, node, context));
  pushGap(cx, list.parts, pushElements(cx, list, bareElementsOf(cx, list), null), BEFORE_SEPARATOR);
  return list;
}

export function lowerBareList(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const list = bareListContents(cx, node, context);
  return node.children.length === 1 && list.shape !== "aligned" ? concat(list.parts) : shapeList(cx, list);
}
