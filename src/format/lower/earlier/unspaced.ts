/** Version 1 takes `.` and juxtaposition for operators, and lays out all that have no spaces alike. */
import { concat } from "../../../doc/algebra.js";
import { frozen } from "../../../doc/local.js";
import { canBreak, type Doc, widthOf } from "../../../doc/node.js";
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { Context, inherit } from "../context.js";
import { gapDoc, jointAfter, KEPT_TIGHT, TIGHT } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { operatorWithGaps, type Pair } from "../operators/pair.js";
import { reserving } from "../scopes.js";
import { operandPlaces } from "./tight-places.js";

/** `f(a, b).field` and `2f(a, b)`. */
export function lowerUnspaced(cx: Lowering, { children }: SyntaxNode, context: number): Doc {
  const inner = operandPlaces(cx, inherit(context));
  const left = lower(cx, children[0], inner);
  const rest = concat(
    children.slice(1).map((child) => [gapDoc(cx, child.gap, TIGHT), lower(cx, child, inner)]),
  );
  const isHeld = context & Context.Index && cx.layout.unbrokenLeftSide === "stays";
  return concat([isHeld && canBreak(left) ? frozen(left) : reserving(left, widthOf(rest)), rest]);
}

/** `f(a, b)^2`, `f(a, b)::T` and `a:b`. The author's line breaks beside the operator stay. */
export function unspacedPair(cx: Lowering, pair: Pair): Doc {
  const { leftDoc, operator, right, rightDoc } = pair;
  const isKept = cx.keepsBreaks && operator.gap.newlines + right.gap.newlines > 0;
  const middle = isKept
    ? [
        gapDoc(cx, operator.gap, jointAfter(pair.left, operator, KEPT_TIGHT)),
        operator.text,
        gapDoc(cx, right.gap, KEPT_TIGHT),
      ]
    : operatorWithGaps(cx, pair);
  const room = operator.kind === Kind.Colon ? 0 : widthOf(middle) + widthOf(rightDoc);
  return concat([reserving(leftDoc, room), middle, rightDoc]);
}
