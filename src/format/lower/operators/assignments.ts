/** Assignments, keyword arguments and short function definitions. */
import { concat } from "../../../doc/algebra.js";
import type { Doc } from "../../../doc/node.js";
import { wouldFuse } from "../../../syntax/fusing.js";
import { isControlFlow, isOperatorToken, isQuotedText, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { firstToken, isShortDefinition } from "../../../syntax/queries.js";
import { isListLike } from "../categories.js";
import { Context, inherit } from "../context.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { orAlternative } from "./alternatives.js";
import { breakablePair, heldPair, keywordPair, paddedPair, type Pair, unbrokenPair } from "./pair.js";
import { isSpaced } from "./spacing.js";

function startsWithOperator(value: SyntaxNode): boolean {
  const { kind, text } = firstToken(value);
  return (kind === Kind.Operator || isOperatorToken(kind)) && text !== ":";
}

/** Without spaces `go! = 1` would compare and `k = >(1)` would be a pair, so such parts get parentheses. */
function lowerTightKeyword(cx: Lowering, pair: Pair): Doc {
  const { left, operator, right } = pair;
  const guardsName = !operator.gap.hasComment && (left.kind === Kind.Operator || left.text.endsWith("!"));
  const guardsValue = !right.gap.hasComment && startsWithOperator(right);
  const guarded = {
    ...pair,
    leftDoc: guardsName ? concat(["(", pair.leftDoc, ")"]) : pair.leftDoc,
    rightDoc: guardsValue ? concat(["(", pair.rightDoc, ")"]) : pair.rightDoc,
  };
  const isExposed = !guardsName && !guardsValue && !operator.gap.hasComment && !right.gap.hasComment;
  return keywordPair(cx, guarded, isExposed && wouldFuse(left, operator, right));
}

/** Whether the right side stays on the line of the `=`, however long it is. */
function isHeld({ layout }: Lowering, right: SyntaxNode, isDefinition: boolean, context: number): boolean {
  if (right.gap.hasLineComment) return false;
  if (context & Context.Index || isQuotedText(right.kind) || layout.assignments === "never-break")
    return true;
  return layout.assignments === "keep-lists" && !isDefinition && isListLike(right);
}

function lowerAsWritten(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const { children } = node;
  const [left, operator, right] = children;
  const isDefinition = isShortDefinition(node);
  const inner = inherit(context) | Context.Value;
  const isUnshaped =
    left.kind === Kind.BareTuple &&
    cx.layout.unbrokenLeftSide === "stays" &&
    isHeld(cx, right, false, context);
  const leftDoc = lower(
    cx,
    left,
    inner | (isDefinition ? Context.Defined : 0) | (isUnshaped ? Context.Unshaped : 0),
  );
  const pair = { left, leftDoc, operator, right, rightDoc: lower(cx, right, inner) };
  const padding = cx.padding.size > 0 ? cx.padding.get(operator) : undefined;
  if (padding !== undefined) return paddedPair(cx, pair, padding);
  if (context & Context.Keyword && operator.kind === Kind.Equals && !isDefinition) {
    return cx.settings.whitespace_in_kwargs ? keywordPair(cx, pair, true) : lowerTightKeyword(cx, pair);
  }
  if (isDefinition && isControlFlow(right.kind)) return breakablePair(cx, pair, cx.shapes.indenting, true);
  if (!isDefinition && !isSpaced(cx, children, 1, 3, context)) return unbrokenPair(cx, pair, false);
  if (isHeld(cx, right, isDefinition, context)) return heldPair(cx, pair);
  return breakablePair(cx, pair, cx.shapes.indenting, false);
}

export function lowerAssignment(cx: Lowering, node: SyntaxNode, context: number): Doc {
  return orAlternative(cx, node, lowerAsWritten(cx, node, context), context, false);
}
