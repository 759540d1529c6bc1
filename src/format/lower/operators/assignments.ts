/** Assignments and short function definitions. */
import type { Doc } from "../../../doc/node.js";
import { NO_GAP } from "../../../syntax/gap.js";
import { isControlFlow, isQuotedText, Kind } from "../../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { isShortDefinition } from "../../../syntax/queries.js";
import { isListLike } from "../categories.js";
import { Context, inherit } from "../context.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import type { Continuation } from "../shapes.js";
import { orAlternative } from "./alternatives.js";
import { aligningContinuation } from "./infix.js";
import { isKeywordArgument, lowerKeywordArgument } from "./keywords.js";
import { alignedPair, breakablePair, layOutPair } from "./pair.js";
import { isSpaced } from "./spacing.js";

/** These have the precedence of `=`, but are laid out like `+`. */
const LOOKALIKES = ["≔", "⩴", "≕"];

/** Blue also keeps `x = r"…"`, `x = f(a)'` and `x = !(…)` on the line of the `=`. */
function readsAsList(node: SyntaxNode): boolean {
  const { kind } = node;
  if (kind === Kind.Prefix) return lastChild(node).kind === Kind.Parens && lastChild(node).gap === NO_GAP;
  return kind === Kind.StringMacro || kind === Kind.Postfix || isListLike(node);
}

/** Where the right side goes if the line breaks, or null if it stays on the line of the `=`, however long. */
function continuationOf(cx: Lowering, node: SyntaxNode, context: number): Continuation | null {
  const [, operator, right] = node.children;
  const { assignments } = cx.layout;
  if (context & Context.Index) return null;
  if (operator.kind === Kind.AssignOp && LOOKALIKES.includes(operator.text))
    return aligningContinuation(cx, context);
  if (isQuotedText(right.kind) || assignments === "never-break") return null;
  return assignments === "keep-lists" && readsAsList(right) && !isShortDefinition(node)
    ? null
    : cx.shapes.indenting;
}

function lowerAsWritten(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const { children } = node;
  const [left, operator, right] = children;
  const isDefinition = isShortDefinition(node);
  const inner = inherit(context) | Context.Value;
  const pair = {
    left,
    leftDoc: lower(cx, left, inner | (isDefinition ? Context.Defined : 0)),
    operator,
    right,
    rightDoc: lower(cx, right, inner),
    isSpaced: isDefinition || isSpaced(cx, children, 1, 3, context),
  };
  const aligned = alignedPair(cx, pair);
  if (aligned !== null) return aligned;
  if (isDefinition && isControlFlow(right.kind))
    return breakablePair(cx, pair, cx.shapes.indenting, "always");
  return layOutPair(cx, pair, continuationOf(cx, node, context));
}

export function lowerAssignment(cx: Lowering, node: SyntaxNode, context: number): Doc {
  if (isKeywordArgument(node, context)) return lowerKeywordArgument(cx, node, context);
  const doc = lowerAsWritten(cx, node, context);
  // A member of an aligned run stays short, however long it is.
  if (cx.padding.size > 0 && cx.padding.has(node.children[1])) return doc;
  return orAlternative(cx, node, doc, context, node.children[2].gap.hasLineComment ? "always" : "fit");
}
