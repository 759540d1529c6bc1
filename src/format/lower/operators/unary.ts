/** Prefix and postfix operators. `-x` and `- x` both stay as they are. */
import { concat } from "../../../doc/algebra.js";
import { countFrom, frozen, within } from "../../../doc/local.js";
import { type Doc, widthOf } from "../../../doc/node.js";
import { NO_GAP } from "../../../syntax/gap.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { Context, inherit } from "../context.js";
import { canTouch, looksLikeSuffix } from "../earlier/unary.js";
import { gapDoc, jointAfter, SPACE, TIGHT } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { FROM_HERE, reserving } from "../scopes.js";

const BACK_TO_START = countFrom({});

function gapBetween(cx: Lowering, first: SyntaxNode, second: SyntaxNode): Doc {
  const { tightensUnaryOperators } = cx.quirks;
  if (tightensUnaryOperators && looksLikeSuffix(second) && (first.flags & Flag.StartsElement) === 0)
    return gapDoc(cx, second.gap, SPACE);
  if (second.gap === NO_GAP) return "";
  return gapDoc(
    cx,
    second.gap,
    jointAfter(first, second, tightensUnaryOperators && canTouch(first, second) ? TIGHT : SPACE),
  );
}

export function lowerPrefix(
  cx: Lowering,
  { children: [operator, operand] }: SyntaxNode,
  context: number,
): Doc {
  const doc = lower(cx, operand, inherit(context) | Context.Value);
  // JuliaFormatter never lays out the operand of `.-x`, nor counts it into the column of what follows.
  const isSkipped = (operator.flags & Flag.Dotted) !== 0 && !cx.quirks.hasTheOlderParser;
  const placed = isSkipped ? within(FROM_HERE, [frozen(doc), BACK_TO_START]) : doc;
  return concat([operator.text, gapBetween(cx, operator, operand), placed]);
}

export function lowerPostfix(
  cx: Lowering,
  { children: [operand, operator] }: SyntaxNode,
  context: number,
): Doc {
  const gap = gapBetween(cx, operand, operator);
  // With a space before them, the dots of `xs ...` get no room.
  const room = gap === "" ? widthOf(operator.text) : 0;
  return concat([reserving(lower(cx, operand, inherit(context)), room), gap, operator.text]);
}
