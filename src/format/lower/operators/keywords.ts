/** Keyword arguments. Their `=` is no break point, and reserves nothing. */
import { concat } from "../../../doc/algebra.js";
import type { Doc } from "../../../doc/node.js";
import { wouldFuse } from "../../../syntax/fusing.js";
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { isShortDefinition } from "../../../syntax/queries.js";
import { bracketed, token } from "../../transforms/build.js";
import { guardsName, guardsValue } from "../../transforms/keyword-guards.js";
import { Context, inherit } from "../context.js";
import { gapDoc, KEPT_TIGHT, SPACE, TIGHT } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { alignedPair, operatorWithGaps, type Pair } from "./pair.js";

/** JuliaFormatter takes `.=` for a keyword's `=` too. */
export function isKeywordArgument({ quirks }: Lowering, assignment: SyntaxNode, context: number): boolean {
  if ((context & Context.Keyword) === 0 || isShortDefinition(assignment)) return false;
  const { kind, text } = assignment.children[1];
  return kind === Kind.Equals || (text === ".=" && !quirks.hasTheOlderParser);
}

/** The author's line break after the `=` stays. */
function keywordPair(cx: Lowering, pair: Pair): Doc {
  const { leftDoc, operator, right, rightDoc, isSpaced } = pair;
  if (!cx.keepsBreaks || right.gap.newlines === 0)
    return concat([leftDoc, operatorWithGaps(cx, pair), rightDoc]);
  const before = gapDoc(cx, operator.gap, isSpaced ? SPACE : TIGHT);
  return concat([leftDoc, before, operator.text, gapDoc(cx, right.gap, KEPT_TIGHT), rightDoc]);
}

export function lowerKeywordArgument(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const [left, operator, right] = node.children;
  const inner = inherit(context) | Context.Value | (context & Context.AfterSemicolon);
  const isTight = !cx.settings.whitespace_in_kwargs && !cx.padding.has(operator);
  const isNameGuarded = isTight && !operator.gap.hasComment && guardsName(left, cx.settings.quirks);
  const isValueGuarded =
    isTight && !right.gap.hasComment && guardsValue(left, operator, right, cx.settings.quirks);
  // A parenthesis or a comment shields the `=` on its side.
  const before = isNameGuarded || operator.gap.hasComment ? token(Kind.RightParen, ")", left) : left;
  const after = isValueGuarded || right.gap.hasComment ? token(Kind.LeftParen, "(", right) : right;
  const lowerSide = (side: SyntaxNode, isGuarded: boolean): Doc =>
    isGuarded ? lower(cx, bracketed(Kind.Parens, side), inner | Context.Guard) : lower(cx, side, inner);
  const pair = {
    left,
    leftDoc: lowerSide(left, isNameGuarded),
    operator,
    right,
    rightDoc: lowerSide(right, isValueGuarded),
    isSpaced: !isTight || wouldFuse(before, operator, after),
  };
  return alignedPair(cx, pair) ?? keywordPair(cx, pair);
}
