/** The layout of one operator between two operands. */
import { concat, nest } from "../../../doc/algebra.js";
import { frozen, hug, localGroup, within } from "../../../doc/local.js";
import { canBreak, type Doc, headOf, isForced, widthOf } from "../../../doc/node.js";
import { Scope } from "../../../doc/placement.js";
import { isCompound, isInfix, isUnary, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { gapDoc, joint, jointAfter, KEPT_SPACE, pushGap, SPACE, TIGHT } from "../joints.js";
import type { Lowering } from "../lowering.js";
import { brokenReserve, NO_RESERVE, reserving } from "../scopes.js";
import type { Continuation } from "../shapes.js";

/** An operator with its operands, as syntax and as documents. */
export interface Pair {
  /** For `a - b - c` the left document holds both `a` and `b`, and this is `b`. */
  readonly left: SyntaxNode;
  readonly leftDoc: Doc;
  readonly operator: SyntaxNode;
  readonly right: SyntaxNode;
  readonly rightDoc: Doc;
}

const BEFORE_HUG = joint("", { afterComment: "" });

function operatorWithGaps(cx: Lowering, { left, operator, right }: Pair, isSpaced: boolean): Doc {
  const usual = isSpaced ? SPACE : TIGHT;
  if (!operator.gap.spansLines && !operator.gap.hasComment && !right.gap.hasComment) {
    return isSpaced ? ` ${operator.text} ` : operator.text;
  }
  const before = gapDoc(cx, operator.gap, jointAfter(left, operator, usual));
  return nest(cx.settings.indent, [before, operator.text, gapDoc(cx, right.gap, usual)]);
}

/** An operator that is no break point. The left side keeps room for the right side as far as it cannot break. */
export function unbrokenPair(cx: Lowering, pair: Pair, isSpaced: boolean): Doc {
  const { leftDoc, rightDoc } = pair;
  const middle = operatorWithGaps(cx, pair, isSpaced);
  if (!canBreak(leftDoc)) return concat([leftDoc, middle, rightDoc]);
  const left =
    canBreak(rightDoc) && pair.operator.kind !== Kind.DoubleColon
      ? within(Scope.always({ setReserve: widthOf(middle) + headOf(rightDoc) }), leftDoc)
      : reserving(leftDoc, widthOf(middle) + widthOf(rightDoc));
  return concat([left, middle, rightDoc]);
}

const KEPT_TIGHT = joint("", { keepsBreak: true });

/** A keyword argument's `=` is no break point and reserves nothing, but keeps the author's line break. */
export function keywordPair(cx: Lowering, pair: Pair, isSpaced: boolean): Doc {
  const { leftDoc, operator, right, rightDoc } = pair;
  if (!cx.keepsBreaks || right.gap.newlines === 0)
    return concat([leftDoc, operatorWithGaps(cx, pair, isSpaced), rightDoc]);
  return concat([
    leftDoc,
    gapDoc(cx, operator.gap, isSpaced ? SPACE : TIGHT),
    "=",
    gapDoc(cx, right.gap, KEPT_TIGHT),
    rightDoc,
  ]);
}

/** A spaced operator that would be a break point if the style or the context allowed it. */
export function heldPair(cx: Lowering, pair: Pair): Doc {
  if (cx.layout.unbrokenLeftSide === "breaks") return unbrokenPair(cx, pair, true);
  return concat([frozen(pair.leftDoc), operatorWithGaps(cx, pair, true), within(NO_RESERVE, pair.rightDoc)]);
}

/** An operator that an `align_*` option has padded. Nothing in it breaks. */
export function paddedPair(cx: Lowering, { leftDoc, operator, right, rightDoc }: Pair, padding: number): Doc {
  const gap = nest(cx.settings.indent, gapDoc(cx, right.gap, SPACE));
  return frozen([leftDoc, " ".repeat(padding), operator.text, gap, rightDoc]);
}

function isMeasuredWhole(cx: Lowering, node: SyntaxNode): boolean {
  const { kind, children } = node;
  if (kind === Kind.Ternary) return cx.alternatives.of(node) === undefined;
  if (isUnary(kind)) return children[1].kind !== Kind.Parens;
  if (kind === Kind.Comparison && children.length === 3) return children[1].text !== "in";
  return isInfix(kind) && kind !== Kind.Declaration;
}

/** How much of the right side must fit on the operator's line for it to stay there, or -1 for its first line. */
function hugHead(cx: Lowering, right: SyntaxNode, doc: Doc): number {
  if (isMeasuredWhole(cx, right)) return widthOf(doc);
  return isCompound(right.kind) ? headOf(doc) : -1;
}

function hasCommentOfItsOwn({ kind, flags, children }: SyntaxNode): boolean {
  if ((flags & Flag.Comment) === 0 || !(isInfix(kind) || kind === Kind.Ternary)) return false;
  return children.some((child, i) => i > 0 && child.gap.hasLineComment);
}

/** Breaks after the operator, unless the start of the right side can hug it. */
export function breakablePair(
  cx: Lowering,
  pair: Pair,
  continuation: Continuation,
  alwaysBreaks: boolean,
): Doc {
  const { left, leftDoc, operator, right, rightDoc } = pair;
  const operatorReserve = operator.flags & Flag.Dotted ? 2 : 1 + widthOf(operator.text);
  const parts = [canBreak(leftDoc) ? within(brokenReserve(operatorReserve), leftDoc) : leftDoc];
  const before = jointAfter(left, operator, KEPT_SPACE);
  const breaksBefore =
    operator.gap.newlines > 0 && (cx.keepsBreaks || operator.gap.hasLineComment || before !== KEPT_SPACE);
  pushGap(cx, parts, operator.gap, breaksBefore ? { ...continuation.joint, beforeComment: " " } : SPACE);
  parts.push(operator.text);

  const isKept = cx.keepsBreaks && (right.gap.newlines > 0 || breaksBefore);
  const isBroken = alwaysBreaks || right.gap.hasLineComment || hasCommentOfItsOwn(right);
  if (isBroken || isKept) {
    pushGap(cx, parts, right.gap, continuation.joint);
    parts.push(within(continuation.operand, rightDoc));
    return localGroup(parts, isBroken ? "always" : "kept");
  }
  pushGap(cx, parts, right.gap, BEFORE_HUG);
  parts.push(hug(continuation.hug, rightDoc, hugHead(cx, right, rightDoc)));
  return localGroup(parts, breaksBefore ? "always" : isForced(rightDoc) ? "first" : "fit");
}
