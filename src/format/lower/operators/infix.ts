/** Runs of infix operators, which become pairs and chains. */
import type { Doc } from "../../../doc/node.js";
import { isLogical, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { Context, inherit } from "../context.js";
import { orFlushBlocks } from "../earlier/hugged-blocks.js";
import { lambdaPlaces, operandPlaces } from "../earlier/tight-places.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { type Link, linkEnd, lowerChain } from "./chains.js";
import { infixContinuation, isStandalone, leftSideRole } from "./continuations.js";
import { alignedPair, layOutPair } from "./pair.js";
import { isSpaced } from "./spacing.js";

function operandContextOf(cx: Lowering, node: SyntaxNode, context: number): number {
  const { kind } = node;
  const inner = inherit(context) | Context.Value;
  if (kind === Kind.Lambda) return lambdaPlaces(cx, inner);
  if (kind === Kind.Iteration) return inner | Context.Iterated;
  if (kind === Kind.Range) return inner | Context.Index | Context.IndexSpacing;
  const isValue =
    isLogical(kind) && !isStandalone(cx, node, context) && !cx.quirks.findsStandaloneLogicOutwards;
  return isValue ? inner | Context.LogicalValue : inner;
}

function firstOperandRole(cx: Lowering, node: SyntaxNode, context: number): number {
  const { kind, children } = node;
  if (kind === Kind.Declaration) return Context.LeftOperand | (context & Context.Defined);
  const role = Context.LeftOperand | (kind === Kind.Lambda ? Context.Parameters : Context.None);
  const mayBeHeld = cx.quirks.leftSidesContinueAtTheBase && children.length === 3 && kind !== Kind.Range;
  return mayBeHeld ? role | leftSideRole(cx, infixContinuation(cx, node, 1, context)) : role;
}

function lowerPair(
  cx: Lowering,
  node: SyntaxNode,
  leftDoc: Doc,
  { from, to, context, operandContext }: Link,
): Doc {
  const { children } = node;
  const right = children[from + 1];
  const pair = {
    left: children[from - 1],
    leftDoc,
    operator: children[from],
    right,
    rightDoc: lower(cx, right, operandContext),
    isSpaced: isSpaced(cx, children, from, to, context),
  };
  const doc = alignedPair(cx, pair) ?? layOutPair(cx, pair, infixContinuation(cx, node, from, context));
  return cx.quirks.huggedBlocksAreFlush && isLogical(node.kind)
    ? orFlushBlocks(cx, pair, doc, operandContext)
    : doc;
}

/** Whether the outermost operator of a run stands alone, as the `-` of `a + b + c - d` does. */
function endsInPair(cx: Lowering, node: SyntaxNode): boolean {
  let from = 1;
  while (linkEnd(cx, node, from) < node.children.length) from = linkEnd(cx, node, from);
  return from + 2 === node.children.length;
}

export function lowerInfix(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const { children } = node;
  const inside =
    context & Context.TightOperators && endsInPair(cx, node) ? operandPlaces(cx, context) : context;
  const operandContext = operandContextOf(cx, node, inside);
  let doc = lower(cx, children[0], operandContext | firstOperandRole(cx, node, context));
  for (let from = 1; from < children.length;) {
    const to = linkEnd(cx, node, from);
    // All but the last link are operands of the next, and so not directly a condition.
    const link = {
      from,
      to,
      context: to === children.length ? context : inherit(inside) | Context.Value,
      operandContext,
    };
    doc = to - from > 2 ? lowerChain(cx, node, doc, link) : lowerPair(cx, node, doc, link);
    from = to;
  }
  return doc;
}
