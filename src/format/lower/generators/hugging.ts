/** The default style's generators: they break after `for` and `if`, and in a list before `for`. */
import { hug, localGroup, within } from "../../../doc/local.js";
import type { Doc } from "../../../doc/node.js";
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { Context, inherit } from "../context.js";
import { AS_IF_ON_A_NEW_LINE, iterationsAsPieces, isLaidOutAsIfOnANewLine } from "../earlier/pieces.js";
import { BEFORE_SEPARATOR, gapDoc, jointAfter, pushBlankLines, pushGap } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { brokenReserve } from "../scopes.js";
import { AT_ELEMENT, jointBefore } from "./joints.js";

/** A piece with any comma that follows it, and room for a space unless it is the last. */
function lowerPiece(cx: Lowering, piece: SyntaxNode, next: SyntaxNode | undefined, context: number): Doc {
  const doc = lower(cx, piece, inherit(context) | Context.Recounted);
  if (next?.kind !== Kind.Comma) return within(brokenReserve(next ? 1 : 0), doc);
  return within(brokenReserve(1), [
    doc,
    gapDoc(cx, next.gap, jointAfter(piece, next, BEFORE_SEPARATOR)),
    ",",
  ]);
}

/** Each point breaks if the first line of the next piece does not fit. */
export function lowerHuggingGenerator(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const { kept, shape } = AT_ELEMENT;
  const pieces = iterationsAsPieces(cx, node.children);
  const parts = [lowerPiece(cx, pieces[0], pieces[1], context)];
  let isBroken = false;
  for (let i = 1; i < pieces.length; i++) {
    const piece = pieces[i];
    if (piece.kind === Kind.Comma) continue;
    const { gap } = piece;
    const isKeyword = i % 2 === 1;
    const startsAfresh = isLaidOutAsIfOnANewLine(cx, piece);
    const lowered = lowerPiece(cx, piece, pieces[i + 1], context);
    const doc = startsAfresh ? [AS_IF_ON_A_NEW_LINE, lowered] : lowered;
    const joint = isKeyword ? jointBefore(pieces[i - 1], piece, kept) : kept;
    const hasBlankLines = pushBlankLines(cx, parts, gap, kept);
    const endsLine =
      hasBlankLines || gap.hasLineComment || (gap.newlines > 0 && (cx.keepsBreaks || joint !== kept));
    const hasPoint = !isKeyword || (piece.kind === Kind.ForKeyword && context & Context.List);
    const hugs = hasPoint && !endsLine && !gap.hasComment;
    if (!hugs && !hasBlankLines) pushGap(cx, parts, gap, joint);
    parts.push(hugs ? hug(shape, doc) : doc);
    isBroken ||= endsLine || startsAfresh;
  }
  return localGroup(parts, isBroken ? "kept" : "fit", brokenReserve(0));
}
