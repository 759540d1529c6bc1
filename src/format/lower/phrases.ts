/** Constructs with no break point of their own. */
import { align, concat, ifBreak } from "../../doc/algebra.js";
import { countFrom, frozen, localGroup, within } from "../../doc/local.js";
import { type Doc, widthOf } from "../../doc/node.js";
import { NO_GAP } from "../../syntax/gap.js";
import { isNumber, Kind } from "../../syntax/kind.js";
import { tokenize } from "../../syntax/lexer/lexer.js";
import { firstToken, lastToken } from "../../syntax/queries.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import { Context, inherit } from "./context.js";
import { BEFORE_SEPARATOR, gapDoc, jointAfter, KEPT_SPACE, pushGap, SPACE, TIGHT } from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { FROM_HERE, NO_RESERVE, reserving } from "./scopes.js";

/** `a.b`, `:a`, `2x`, `@m` */
export function lowerTouching(cx: Lowering, { kind, children }: SyntaxNode, context: number): Doc {
  const inner =
    inherit(context) | (kind === Kind.Quoted && !cx.quirks.hasTheOlderParser ? Context.Quoted : Context.None);
  const parts = [lower(cx, children[0], inner)];
  for (let i = 1; i < children.length; i++) {
    pushGap(cx, parts, children[i].gap, TIGHT);
    parts.push(lower(cx, children[i], inner));
  }
  return concat(parts);
}

/** Whether the space between the operator and its operand goes. In `- ᶜu` and `- -x` the two would fuse. */
function isTightened({ quirks }: Lowering, first: SyntaxNode, second: SyntaxNode): boolean {
  if (!quirks.tightensUnaryOperators || second.gap.hasComment) return false;
  const [before, after] = [lastToken(first), firstToken(second)];
  if (before.kind === Kind.ClosingQuote || before.kind === Kind.Prime) return true;
  // `- 2^x` is not `-2^x` for a macro, nor `-(a, b)` the same as `- (a, b)`.
  if (
    second.kind !== after.kind &&
    (isNumber(after.kind) || (after.kind === Kind.LeftParen && second.kind !== Kind.Parens))
  )
    return false;
  return tokenize(before.text + after.text).tokens[0].end === before.text.length;
}

const BACK_TO_START = countFrom({});

/** `-x` and `- x` both stay as they are. */
export function lowerPrefix(
  cx: Lowering,
  { children: [operator, operand] }: SyntaxNode,
  context: number,
): Doc {
  const gap =
    operand.gap === NO_GAP ? "" : gapDoc(cx, operand.gap, isTightened(cx, operator, operand) ? TIGHT : SPACE);
  const doc = lower(cx, operand, inherit(context) | Context.Value);
  // JuliaFormatter never lays out the operand of `.-x`, nor counts it into the column of what follows.
  const isSkipped = (operator.flags & Flag.Dotted) !== 0 && !cx.quirks.hasTheOlderParser;
  return concat([operator.text, gap, isSkipped ? within(FROM_HERE, [frozen(doc), BACK_TO_START]) : doc]);
}

export function lowerPostfix(
  cx: Lowering,
  { children: [operand, operator] }: SyntaxNode,
  context: number,
): Doc {
  const gap =
    operator.gap === NO_GAP
      ? ""
      : gapDoc(
          cx,
          operator.gap,
          jointAfter(operand, operator, isTightened(cx, operand, operator) ? TIGHT : SPACE),
        );
  // With a space before them, the dots of `xs ...` get no room.
  const room = gap === "" ? widthOf(operator.text) : 0;
  return concat([reserving(lower(cx, operand, inherit(context)), room), gap, operator.text]);
}

/** The left side is tested with the whole clause in reserve, so arguments break before the braces do. */
export function lowerWhere(
  cx: Lowering,
  { children: [left, keyword, right] }: SyntaxNode,
  context: number,
): Doc {
  const parameters = lower(cx, right, inherit(context) | Context.Type | Context.Bounds);
  const isBroken =
    right.gap.newlines > 0 && cx.keepsBreaks && !right.gap.hasComment && cx.layout.lists !== "aligned";
  const clause = concat([
    gapDoc(cx, keyword.gap, jointAfter(left, keyword, SPACE)),
    "where",
    isBroken ? ifBreak(cx.shapes.itemLine, KEPT_SPACE.lastLine) : gapDoc(cx, right.gap, KEPT_SPACE),
    cx.layout.lists === "aligned" ? within(NO_RESERVE, parameters) : parameters,
  ]);
  const leftContext = (inherit(context) & ~Context.Type) | (context & Context.Defined);
  const parts = [reserving(lower(cx, left, leftContext), widthOf(clause)), clause];
  if (isBroken) return localGroup(parts);
  return right.gap.newlines > 0 && cx.layout.lists === "aligned" ? align(parts) : concat(parts);
}

/** `return x`, `const x = 1`, `global a, b`, `A as B`: words with spaces between them. */
export function lowerKeywordPhrase(cx: Lowering, { kind, children }: SyntaxNode, context: number): Doc {
  const inner = inherit(context) | (kind === Kind.Return ? Context.Value : Context.None);
  const parts = [lower(cx, children[0], inner)];
  for (let i = 1; i < children.length; i++) {
    const child = children[i];
    pushGap(cx, parts, child.gap, child.kind === Kind.Comma ? BEFORE_SEPARATOR : KEPT_SPACE);
    parts.push(lower(cx, child, inner));
  }
  return concat(parts);
}
