import { hardlineAt, lineUnlessRoom, localGroup, within } from "../../../doc/local.js";
import { canBreak, type Doc, widthOf } from "../../../doc/node.js";
import { Break } from "../../../doc/placement.js";
import { lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { lowerAlignedLadder } from "../alignment/ladders.js";
import { Context, inherit } from "../context.js";
import { AS_IF_ON_A_NEW_LINE, isLaidOutAsIfOnANewLine } from "../earlier/pieces.js";
import { breakingOf, joint, jointAfter, pushGap } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { brokenReserve } from "../scopes.js";
import { orAlternative } from "./alternatives.js";

const UNDER_CONDITION = new Break({ from: "group-column" });
const KEPT = joint(" ", { commentLine: hardlineAt(UNDER_CONDITION), keepsBreak: true });

/** The room for ` ?` or ` :` after a part. */
const SIGN_WIDTH = 2;

/** Each of the two gaps breaks only if the whole next part does not fit. */
export function lowerTernary(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const aligned = cx.settings.align_conditional ? lowerAlignedLadder(cx, node, context) : null;
  if (aligned !== null) return aligned;
  const { children } = node;
  const parts: Doc[] = [];
  let hasComment = false;
  const startsAfresh = isLaidOutAsIfOnANewLine(cx, lastChild(node));
  let hasKeptBreak = startsAfresh;
  for (let i = 0; i < children.length; i += 2) {
    const isLast = i === children.length - 1;
    const doc = lower(cx, children[i], inherit(context) | Context.Value | Context.Recounted);
    if (i > 0) {
      const sign = children[i - 1];
      const { gap } = children[i];
      const before = jointAfter(children[i - 2], sign, KEPT);
      const point = lineUnlessRoom(UNDER_CONDITION, widthOf(doc) + (isLast ? 0 : SIGN_WIDTH), isLast);
      pushGap(cx, parts, sign.gap, before);
      parts.push(sign.text);
      pushGap(cx, parts, gap, { ...KEPT, plain: point, afterComment: point });
      hasComment ||= sign.gap.hasLineComment || gap.hasLineComment;
      hasKeptBreak ||= before !== KEPT || (cx.keepsBreaks && sign.gap.newlines + gap.newlines > 0);
    }
    if (isLast && startsAfresh) parts.push(AS_IF_ON_A_NEW_LINE);
    parts.push(!isLast && canBreak(doc) ? within(brokenReserve(SIGN_WIDTH), doc) : doc);
  }
  return orAlternative(cx, node, localGroup(parts, breakingOf(hasComment, hasKeptBreak)), context);
}
