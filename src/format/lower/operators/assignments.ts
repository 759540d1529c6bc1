/** Assignments and short function definitions. */
import type { Doc } from "../../../doc/node.js";
import { isControlFlow, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { isShortDefinition } from "../../../syntax/queries.js";
import { Context, inherit } from "../context.js";
import { operandPlaces } from "../earlier/tight-places.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { orAlternative } from "./alternatives.js";
import { assignmentContinuation, leftSideRole } from "./continuations.js";
import { isKeywordArgument, lowerKeywordArgument } from "./keywords.js";
import { alignedPair, breakablePair, layOutPair } from "./pair.js";
import { isSpaced } from "./spacing.js";

/** The body of `f(x) = if …` starts a line in every style. */
const startsLine = ({ quirks }: Lowering, { kind }: SyntaxNode): boolean =>
  isControlFlow(kind) || (kind === Kind.Do && quirks.doCallsAreBlocks);

function lowerAsWritten(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const { children } = node;
  const [left, operator, right] = children;
  const isDefinition = isShortDefinition(node);
  const isBroken = isDefinition && startsLine(cx, right);
  const continuation = isBroken ? cx.shapes.indenting : assignmentContinuation(cx, node, context);
  const inner = operandPlaces(cx, inherit(context)) | Context.Value;
  const pair = {
    left,
    leftDoc: lower(cx, left, inner | leftSideRole(cx, continuation) | (isDefinition ? Context.Defined : 0)),
    operator,
    right,
    rightDoc: lower(cx, right, inner | Context.Assigned),
    isSpaced: (isDefinition && !cx.quirks.hasTightPlaces) || isSpaced(cx, children, 1, 3, context),
  };
  const aligned = alignedPair(cx, pair);
  if (aligned !== null) return aligned;
  return isBroken
    ? breakablePair(cx, pair, cx.shapes.indenting, "always")
    : layOutPair(cx, pair, continuation);
}

export function lowerAssignment(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const [, operator, right] = node.children;
  if (isKeywordArgument(cx, node, context)) return lowerKeywordArgument(cx, node, context);
  const doc = lowerAsWritten(cx, node, context);
  // A member of an aligned run stays short, however long it is.
  if (cx.padding.size > 0 && cx.padding.has(operator)) return doc;
  return orAlternative(cx, node, doc, context, right.gap.hasLineComment ? "always" : "fit");
}
