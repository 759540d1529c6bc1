/** The layout of one operator between two operands. */
import { concat, ifBreak, nest } from "../../../doc/algebra.js";
import { frozen, hug, lineAt, localGroup, within } from "../../../doc/local.js";
import { canBreak, type Doc, headOf, isForced, mustBreak, widthOf } from "../../../doc/node.js";
import { Scope } from "../../../doc/placement.js";
import { isCompound, isInfix, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { isOpenEnded } from "../../../syntax/queries.js";
import { unspacedPair } from "../earlier/unspaced.js";
import { gapDoc, type Joint, joint, jointAfter, KEPT_SPACE, pushGap, SPACE, TIGHT } from "../joints.js";
import type { Lowering } from "../lowering.js";
import { brokenReserve, NO_RESERVE, reserving } from "../scopes.js";
import type { Continuation } from "../shapes.js";
import { hugHead, movesAsOneShape } from "./hugging.js";

/** An operator with its operands, as syntax and as documents. */
export interface Pair {
  /** For `a - b - c` the left document holds both `a` and `b`, and this is `b`. */
  readonly left: SyntaxNode;
  readonly leftDoc: Doc;
  readonly operator: SyntaxNode;
  readonly right: SyntaxNode;
  readonly rightDoc: Doc;
  readonly isSpaced: boolean;
}

const BEFORE_HUG = joint("", { afterComment: "" });

export function operatorWithGaps(cx: Lowering, { left, operator, right, isSpaced }: Pair): Doc {
  const usual = isSpaced ? SPACE : TIGHT;
  if (!operator.gap.spansLines && !operator.gap.hasComment && !right.gap.hasComment) {
    return isSpaced ? ` ${operator.text} ` : operator.text;
  }
  const before = gapDoc(cx, operator.gap, jointAfter(left, operator, usual));
  return concat([before, operator.text, gapDoc(cx, right.gap, usual)]);
}

/** The left side keeps room for the right as far as that cannot break: `f(a) = g(` in `f(a) = g(b)`. */
function unbrokenPair(cx: Lowering, pair: Pair): Doc {
  const { leftDoc, rightDoc } = pair;
  const middle = operatorWithGaps(cx, pair);
  if (!canBreak(leftDoc)) return concat([leftDoc, middle, rightDoc]);
  const left =
    canBreak(rightDoc) && pair.operator.kind !== Kind.DoubleColon && !cx.quirks.heldOperatorsReserveEverything
      ? within(Scope.always({ setReserve: widthOf(middle) + headOf(rightDoc) }), leftDoc)
      : reserving(leftDoc, widthOf(middle) + widthOf(rightDoc));
  return concat([left, middle, rightDoc]);
}

/** An operator that the style or the context does not let break. */
function heldPair(cx: Lowering, pair: Pair): Doc {
  if (cx.layout.unbrokenLeftSide === "breaks") return unbrokenPair(cx, pair);
  const { leftDoc, rightDoc } = pair;
  // A left side with a line break in it is laid out after all.
  const isFrozen = canBreak(leftDoc) && (!mustBreak(leftDoc) || cx.quirks.leftSidesContinueAtTheBase);
  const left = isFrozen ? frozen(leftDoc) : leftDoc;
  return concat([
    left,
    operatorWithGaps(cx, pair),
    canBreak(rightDoc) ? within(NO_RESERVE, rightDoc) : rightDoc,
  ]);
}

/** An operator that an `align_*` option has padded. Nothing in it breaks. */
function paddedPair(cx: Lowering, { leftDoc, operator, right, rightDoc }: Pair, padding: number): Doc {
  const gap = nest(cx.settings.indent, gapDoc(cx, right.gap, SPACE));
  return frozen([leftDoc, " ".repeat(padding), operator.text, gap, rightDoc]);
}

/** The pair with the padding that an `align_*` option gave its operator, or null if it has none. */
export function alignedPair(cx: Lowering, pair: Pair): Doc | null {
  const padding = cx.padding.size > 0 ? cx.padding.get(pair.operator) : undefined;
  return padding === undefined ? null : paddedPair(cx, pair, padding);
}

/** An operator that only lacks the spaces to break: the left side of `f(a)/b` keeps room for `/` alone. */
function tightPair(cx: Lowering, pair: Pair, continuation: Continuation): Doc {
  const { leftDoc, operator, right, rightDoc } = pair;
  // The author's line break stays, but the next line is placed only if the whole does not fit.
  if (cx.keepsBreaks && right.gap.newlines > 0 && !operator.gap.spansLines && !right.gap.hasComment) {
    const newline = ifBreak(continuation.joint.lastLine, KEPT_SPACE.lastLine);
    return localGroup([leftAndOperator(cx, pair, TIGHT), newline, within(continuation.operand, rightDoc)]);
  }
  const middle = operatorWithGaps(cx, pair);
  if (!canBreak(leftDoc)) return concat([leftDoc, middle, rightDoc]);
  return localGroup([within(brokenReserve(widthOf(operator.text)), leftDoc), middle, rightDoc]);
}

function hasCommentOfItsOwn({ kind, flags, children }: SyntaxNode): boolean {
  if ((flags & Flag.Comment) === 0 || !(isInfix(kind) || kind === Kind.Ternary)) return false;
  return children.some((child, i) => i > 0 && child.gap.hasLineComment);
}

/** The left side, with room for the operator, and the operator. */
function leftAndOperator(cx: Lowering, { leftDoc, operator }: Pair, beforeOperator: Joint): Doc[] {
  // JuliaFormatter counts only the dot of `f(a) .== b`.
  const countsDotOnly = operator.flags & Flag.Dotted && !cx.quirks.dottedOperatorsReserveTheirWidth;
  const room = 1 + (countsDotOnly ? 1 : widthOf(operator.text));
  const parts = [canBreak(leftDoc) ? within(brokenReserve(room), leftDoc) : leftDoc];
  pushGap(cx, parts, operator.gap, beforeOperator);
  parts.push(operator.text);
  return parts;
}

/** The same with the line break of `a⏎ - b`. In `for x⏎ in xs` the space before the word stays too. */
function leftAndOperatorBelow(cx: Lowering, pair: Pair, { joint: usual }: Continuation): Doc[] {
  const parts = leftAndOperator(cx, pair, { ...usual, beforeComment: " " });
  if (pair.operator.kind === Kind.WordOp) parts.splice(-1, 0, " ");
  return parts;
}

/** Whether the line break before the operator stays. */
function startsLine(cx: Lowering, { left, operator }: Pair): boolean {
  const { gap } = operator;
  return gap.newlines > 0 && (cx.keepsBreaks || gap.hasLineComment || isOpenEnded(left));
}

/** Comment lines between `y =` and an `if` stay at the statement's indentation. */
function jointBefore(cx: Lowering, right: SyntaxNode, continuation: Continuation): Joint {
  const usual = continuation.joint;
  const staysOut = cx.quirks.commentsAfterOperatorsStayOut && continuation === cx.shapes.indenting;
  return right.gap.hasLineComment && (isCompound(right.kind) || staysOut)
    ? { ...usual, commentLine: SPACE.commentLine }
    : usual;
}

/** Breaks after the operator if `breaking` is "always", and otherwise unless the right side can hug it. */
export function breakablePair(
  cx: Lowering,
  pair: Pair,
  continuation: Continuation,
  breaking: "fit" | "always" = "fit",
): Doc {
  const { operator, right, rightDoc } = pair;
  const breaksBefore = startsLine(cx, pair);
  const parts = breaksBefore
    ? leftAndOperatorBelow(cx, pair, continuation)
    : leftAndOperator(cx, pair, pair.isSpaced ? SPACE : TIGHT);
  // `a⏎ - b` breaks after the operator too, though that line may be joined again.
  const isPlain = right.gap.newlines === 0 && !right.gap.hasComment && !operator.gap.hasComment;
  if (breaksBefore && cx.keepsBreaks && isPlain)
    return localGroup([parts, lineAt(continuation.hug), within(continuation.operand, rightDoc)], "first");
  const isKept = cx.keepsBreaks && (right.gap.newlines > 0 || breaksBefore);
  const isBroken = breaking === "always" || right.gap.hasLineComment || hasCommentOfItsOwn(right);
  if (isBroken || isKept) {
    pushGap(cx, parts, right.gap, jointBefore(cx, right, continuation));
    parts.push(within(continuation.operand, rightDoc));
    return localGroup(parts, isBroken ? "always" : "kept");
  }
  pushGap(cx, parts, right.gap, BEFORE_HUG);
  const shape = movesAsOneShape(cx, right) ? continuation.rigidHug : continuation.hug;
  parts.push(hug(shape, rightDoc, hugHead(cx, right, rightDoc)));
  return localGroup(parts, breaksBefore ? "always" : isForced(rightDoc) ? "first" : "fit");
}

/** `continuation` says where the right side goes if the line breaks. With none, it may not break. */
export function layOutPair(cx: Lowering, pair: Pair, continuation: Continuation | null): Doc {
  const { kind } = pair.operator;
  if (cx.quirks.unspacedOperatorsReserveEverything && !pair.isSpaced) {
    const isFree = continuation !== null || kind === Kind.Colon || kind === Kind.DoubleColon;
    if (isFree || cx.layout.unbrokenLeftSide === "breaks") return unspacedPair(cx, pair);
  }
  if (kind === Kind.DoubleColon) return unbrokenPair(cx, pair);
  if (continuation === null) return heldPair(cx, pair);
  const isBreakPoint = pair.isSpaced || pair.right.gap.hasLineComment;
  return isBreakPoint ? breakablePair(cx, pair, continuation) : tightPair(cx, pair, continuation);
}
