/** Constructs with no break point of their own. */
import { align, concat, ifBreak } from "../../doc/algebra.js";
import { localGroup, within } from "../../doc/local.js";
import { type Doc, widthOf } from "../../doc/node.js";
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { Context, inherit } from "./context.js";
import { BEFORE_SEPARATOR, gapDoc, jointAfter, KEPT_SPACE, pushGap, SPACE, TIGHT } from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { NO_RESERVE, reserving } from "./scopes.js";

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

/** The left side is tested with the whole clause in reserve, so arguments break before the braces do. */
export function lowerWhere(
  cx: Lowering,
  { children: [left, keyword, right] }: SyntaxNode,
  context: number,
): Doc {
  const parameters = lower(cx, right, inherit(context) | Context.Type | Context.Bounds);
  // After the author's line break the bounds go under the left side, or a level in if the whole does not fit.
  const isAligned = cx.quirks.otherAlignedListsHavePoints ? cx.alignsLists : cx.layout.lists === "aligned";
  const isBroken = right.gap.newlines > 0 && cx.keepsBreaks && !right.gap.hasComment && !isAligned;
  const clause = concat([
    gapDoc(cx, keyword.gap, jointAfter(left, keyword, SPACE)),
    "where",
    isBroken ? ifBreak(cx.shapes.itemLine, KEPT_SPACE.lastLine) : gapDoc(cx, right.gap, KEPT_SPACE),
    cx.layout.lists === "aligned" ? within(NO_RESERVE, parameters) : parameters,
  ]);
  const leftContext = (inherit(context) & ~Context.Type) | (context & Context.Defined);
  const parts = [reserving(lower(cx, left, leftContext), widthOf(clause)), clause];
  if (isBroken) return localGroup(parts);
  return right.gap.newlines > 0 && isAligned ? align(parts) : concat(parts);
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
