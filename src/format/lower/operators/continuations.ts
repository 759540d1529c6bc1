/** Where an operator's right side goes if the line breaks. Null means that it stays on the line, however long. */
import { NO_GAP } from "../../../syntax/gap.js";
import { isLogical, isQuotedText, Kind } from "../../../syntax/kind.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { isShortDefinition } from "../../../syntax/queries.js";
import { isListLike } from "../categories.js";
import { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import type { Continuation } from "../shapes.js";

/** These have the precedence of `=`, but are laid out like `+`. */
const ASSIGNMENT_LOOKALIKES = ["≔", "⩴", "≕"];

/** `ready && start()` as a statement or an argument, where it reads as control flow. */
export function isStandalone({ quirks }: Lowering, { kind, children }: SyntaxNode, context: number): boolean {
  if (!isLogical(kind) || context & Context.LogicalValue) return false;
  return quirks.findsStandaloneLogicOutwards
    ? (children[1].flags & Flag.Dotted) === 0
    : (context & Context.Value) === 0;
}

export const indentsCondition = (cx: Lowering, context: number): boolean =>
  (context & Context.Condition) !== 0 && cx.layout.conditions === "indented";

/** The right side starts under the left. */
function aligning(cx: Lowering, context: number): Continuation {
  if (indentsCondition(cx, context)) return cx.shapes.indentedLine;
  return cx.layout.lists === "aligned" ? cx.shapes.realigning : cx.shapes.aligning;
}

function isHeld({ layout, quirks }: Lowering, { kind, children }: SyntaxNode, at: number): boolean {
  const operator = children[at];
  if (operator.kind === Kind.PairOp)
    return isQuotedText(children[at + 1].kind) || (quirks.pairArrowsNeverBreak && operator.text === "=>");
  if (kind === Kind.Lambda) return layout.assignments === "never-break";
  if (quirks.membershipNeverBreaks) return operator.text === "in" || operator.kind === Kind.Equals;
  return kind === Kind.Iteration && !layout.breakAfterLoopOperator;
}

/** For the operator at index `at` in a run. */
export function infixContinuation(
  cx: Lowering,
  node: SyntaxNode,
  at: number,
  context: number,
): Continuation | null {
  if (context & Context.Index || node.kind === Kind.Range || isHeld(cx, node, at)) return null;
  const { kind } = node.children[at];
  const isIndenting = kind === Kind.LambdaArrow || kind === Kind.PairOp || kind === Kind.Equals;
  return isIndenting || isStandalone(cx, node, context) ? cx.shapes.indenting : aligning(cx, context);
}

/** Blue also keeps `x = r"…"`, `x = f(a)'` and `x = !(…)` on the line of the `=`. */
function readsAsList(cx: Lowering, node: SyntaxNode): boolean {
  const { kind } = node;
  if (isListLike(cx, node)) return true;
  if (kind === Kind.Declaration)
    return cx.quirks.listsEndInTypesNotPrimes && isListLike(cx, node.children[0]);
  if (cx.quirks.hasTheOlderParser) return false;
  if (kind === Kind.Prefix) return lastChild(node).kind === Kind.Parens && lastChild(node).gap === NO_GAP;
  return kind === Kind.StringMacro || (kind === Kind.Postfix && !cx.quirks.listsEndInTypesNotPrimes);
}

/** Whether Blue's rule for lists holds for a short definition too. */
const holdsDefinition = (cx: Lowering, body: SyntaxNode): boolean =>
  (cx.quirks.definitionsKeepLists && (isListLike(cx, body) || body.kind === Kind.Declaration)) ||
  (cx.quirks.parenthesisedBlocksAreOneItem && body.kind === Kind.ParenBlock);

export function assignmentContinuation(cx: Lowering, node: SyntaxNode, context: number): Continuation | null {
  const [, operator, right] = node.children;
  const { assignments } = cx.layout;
  if (context & Context.Index) return null;
  if (operator.kind === Kind.AssignOp && ASSIGNMENT_LOOKALIKES.includes(operator.text))
    return aligning(cx, context);
  if (assignments === "never-break") return null;
  if (isQuotedText(right.kind) && !(cx.quirks.definitionsBreakBeforeStrings && isShortDefinition(node)))
    return null;
  const keepsList = assignments === "keep-lists" && readsAsList(cx, right);
  return keepsList && (!isShortDefinition(node) || holdsDefinition(cx, right)) ? null : cx.shapes.indenting;
}

/** The context for the left side of an operator with this continuation. */
export function leftSideRole({ quirks, layout }: Lowering, continuation: Continuation | null): number {
  const isUnshaped =
    continuation === null && quirks.leftSidesContinueAtTheBase && layout.unbrokenLeftSide === "stays";
  return isUnshaped ? Context.Unshaped : Context.None;
}
