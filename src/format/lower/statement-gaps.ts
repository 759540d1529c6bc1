/** Prints what stands between statements: blank lines and comments. */
import { hardline } from "../../doc/algebra.js";
import { verbatim } from "../../doc/local.js";
import type { Doc } from "../../doc/node.js";
import { Gap, joinGaps, NO_GAP, triviaOf } from "../../syntax/gap.js";
import { movedBlockComment } from "./earlier/comments.js";
import { lineComment, pushNewlines } from "./joints.js";
import type { Lowering } from "./lowering.js";

/** Prints a gap's comments, each on the line it had. Returns how many line breaks follow the last. */
export function pushCommentLines(cx: Lowering, parts: Doc[], gap: Gap, followsCode: boolean): number {
  if (!gap.hasComment) return gap.newlines;
  let newlines = 0;
  let isLineEmpty = !followsCode;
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
  const newlines = pushCommentLines(cx, parts, gap, true);
  if (newlines > 1) pushNewlines(cx, parts, newlines, "");
}

/** A second line break would part a docstring from what it documents, so comments stay where they are. */
export function pushDocstringGap(cx: Lowering, parts: Doc[], gap: Gap): void {
  const newlines = pushCommentLines(cx, parts, gap, true);
  parts.push(newlines < gap.newlines ? " " : hardline);
}

/** A gap at the edge of a body, without its blank lines. Those beside a line of `#` comment stay. */
export function withoutBlankEdge(gap: Gap, edge: "start" | "end"): Gap {
  const isLast = edge === "end";
  if (!gap.hasComment) return NO_GAP;
  // A `#= =#` comment on a line of its own is like a statement.
  const blanks = isLast ? null : /^[ \t]*\n(\s*\n)[ \t]*#=/.exec(gap.text)?.[1];
  if (blanks) {
    const newlines = gap.newlines - blanks.split("\n").length + 1;
    return new Gap(`\n${gap.text.trimStart()}`, newlines, gap.hasLineComment, true, true);
  }
  const text = gap.text.replace(/\n\s*$/, "\n");
  const pieces = triviaOf(gap);
  const lastComment = pieces.findLastIndex(({ type }) => type.endsWith("comment"));
  const newlines = pieces.slice(0, lastComment).filter(({ type }) => type === "newline").length;
  if (gap.newlines === newlines || (newlines > 0 && (gap.hasLineComment || !isLast))) return gap;
  return new Gap(text, newlines + 1, gap.hasLineComment, gap.hasBlockComment, true);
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
