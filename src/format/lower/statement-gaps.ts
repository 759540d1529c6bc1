/** Prints what stands between statements: blank lines and comments. */
import { hardline } from "../../doc/algebra.js";
import { verbatim } from "../../doc/local.js";
import type { Doc } from "../../doc/node.js";
import { type Gap, gapOf, joinGaps, NO_GAP, type Trivia, triviaOf } from "../../syntax/gap.js";
import { movedBlockComment } from "./earlier/comments.js";
import { lineComment, pushNewlines } from "./joints.js";
import type { Lowering } from "./lowering.js";

/** Prints a gap's comments, each on the line it had. Returns how many line breaks follow the last. */
export function pushCommentLines(cx: Lowering, parts: Doc[], gap: Gap, after: "code" | "start"): number {
  if (!gap.hasComment) return gap.newlines;
  let newlines = 0;
  let isLineEmpty = after === "start";
  const pieces = triviaOf(gap);
  pieces.forEach((piece, i) => {
    if (piece.type === "space") return;
    if (piece.type === "newline") {
      newlines++;
      isLineEmpty = true;
      return;
    }
    pushNewlines(cx, parts, newlines);
    if (piece.type === "line-comment")
      parts.push(lineComment(piece, isLineEmpty ? undefined : pieces[i - 1]));
    else if (cx.quirks.movesBlockComments) parts.push(movedBlockComment(piece, pieces[i - 1], isLineEmpty));
    else parts.push(isLineEmpty ? "" : " ", verbatim(piece.text, 0));
    newlines = 0;
    isLineEmpty = false;
  });
  return newlines;
}

/** Prints a gap up to, but without, the line break before the next token. */
export function pushStatementGap(cx: Lowering, parts: Doc[], gap: Gap): void {
  const newlines = pushCommentLines(cx, parts, gap, "code");
  if (newlines > 1) pushNewlines(cx, parts, newlines, "");
}

/** A second line break would part a docstring from what it documents, so comments stay where they are. */
export function pushDocstringGap(cx: Lowering, parts: Doc[], gap: Gap): void {
  const newlines = pushCommentLines(cx, parts, gap, "code");
  parts.push(newlines < gap.newlines ? " " : hardline);
}

/** A gap at the edge of a body, without its blank lines. Those beside a line of `#` comment stay. */
export function withoutBlankEdge({ quirks }: Lowering, gap: Gap, edge: "start" | "end"): Gap {
  if (!gap.hasComment) return NO_GAP;
  const pieces = triviaOf(gap);
  const comments = pieces.flatMap(({ type }, i) => (type.endsWith("comment") ? [i] : []));
  // A `#= =#` comment on a line of its own is like a statement, so the edge is before or after it.
  const isStatement = (at: number): boolean =>
    pieces[at].type === "block-comment" && !quirks.movesBlockComments && pieces.slice(0, at).some(isNewline);
  const [first, last] = [comments[0], comments[comments.length - 1]];
  if (edge === "start" && isStatement(first)) return withOneNewline(pieces, 0, first);
  const isTrailing = !pieces.slice(0, last).some(isNewline);
  return isTrailing || (edge === "end" && isStatement(last))
    ? withOneNewline(pieces, last, pieces.length)
    : gap;
}

const isNewline = ({ type }: Trivia): boolean => type === "newline";

/** The gap with only the first of the line breaks between two of its pieces. */
function withOneNewline(pieces: readonly Trivia[], from: number, to: number): Gap {
  const kept = pieces.findIndex((piece, i) => i >= from && isNewline(piece));
  return gapOf(pieces.filter((piece, i) => kept < 0 || i <= kept || i >= to || !isNewline(piece)));
}

/** The gap that remains when the `;` between two gaps is dropped. Alone on its line, it leaves a blank one. */
export function withoutSemicolon(before: Gap, after: Gap): Gap {
  return before.hasComment || before.newlines > (after.newlines > 0 ? 0 : 1)
    ? joinGaps(before, after)
    : after;
}

/** Whether a comment or a blank line stands between the line that the gap ends and the next code. */
export const hasLinesOfItsOwn = (gap: Gap): boolean => gap.newlines > 1;

const NO_INDENT = /^\s*#!\s*format\s*:\s*noindent\s*$/;

/** `#! format: noindent` counts on the first or the last line of a gap. */
export function hasNoIndentMarker(gap: Gap): boolean {
  if (!gap.hasLineComment || !gap.text.includes("noindent")) return false;
  const lines = gap.text.split("\n").slice(1, -1);
  return lines.length > 0 && (NO_INDENT.test(lines[0]) || NO_INDENT.test(lines[lines.length - 1]));
}
