/** The whitespace between two tokens. It is edited around the comments, so none can be lost. */
import { commentEnd } from "../../syntax/gap.js";
import { Code } from "../../syntax/lexer/characters.js";
import type { Editor } from "./editor.js";

/** What is asked for directly before a token. A line break is always accepted instead. */
export enum Spacing {
  Keep,
  None,
  One,
  /** One, and the same before a comment that follows code on its line. */
  OneThroughout,
  /** None, but one after a comment: `f(#= a =# b)`. */
  FirstItem,
  /** A line break somewhere. A new one goes before any comments. */
  OpenList,
  /** A line break somewhere. A new one goes after any comments. */
  OpenBody,
  /** A line break directly before the token. */
  Close,
  /** Exactly one line break. */
  EndOfFile,
}

/** Two blank lines. */
const MAX_LINE_BREAKS = 3;

function hasLineBreak(source: string, from: number, to: number): boolean {
  for (let at = from; at < to;) {
    const code = source.charCodeAt(at);
    if (code === Code.Newline) return true;
    at = code === Code.Hash ? commentEnd(source, at) : at + 1;
  }
  return false;
}

function isSpaces(source: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (source.charCodeAt(at) !== Code.Space) return false;
  return true;
}

function setSpaces(editor: Editor, from: number, to: number, spaces: "" | " "): void {
  if (to - from !== spaces.length || !isSpaces(editor.source, from, to)) editor.replace(from, to, spaces);
}

/** A `;` that is dropped becomes a space, so that a comment after it keeps its column. */
function keepSpaces(editor: Editor, from: number, to: number, atLeast: "" | " "): void {
  if (from < to && isSpaces(editor.source, from, to)) return;
  const written = editor.source.slice(from, to);
  const spaces = written.replaceAll("\t", "    ").replaceAll(";", " ").replaceAll(",", "") || atLeast;
  if (spaces !== written) editor.replace(from, to, spaces);
}

function setLineBreaks(editor: Editor, from: number, to: number, count: number, indent: number): void {
  const { source } = editor;
  let isRight = to - from === count + indent && isSpaces(source, from + count, to);
  for (let at = from; isRight && at < from + count; at++) isRight = source.charCodeAt(at) === Code.Newline;
  if (!isRight) editor.breakLines(from, to, count, indent);
}

/** Removes the spaces and tabs that end a comment, but not a no-break space. Returns the offset after it. */
function passComment(editor: Editor, start: number): number {
  const { source } = editor;
  const end = commentEnd(source, start);
  let trimmedEnd = end;
  while (" \t\r".includes(source[trimmedEnd - 1])) trimmedEnd--;
  if (trimmedEnd < end) editor.replace(trimmedEnd, end, "");
  return end;
}

/**
 * Lays out the source from `from` to the token at `to`. Any `,` or `;` in that stretch is dropped.
 * Comments on their own lines get `indent`, and the token gets `tokenIndent`.
 */
export function layOutGap(
  editor: Editor,
  from: number,
  to: number,
  spacing: Spacing,
  indent: number,
  tokenIndent: number,
): void {
  const { source } = editor;
  const opens = spacing === Spacing.OpenList || spacing === Spacing.OpenBody;
  const lacksBreak = opens && !hasLineBreak(source, from, to);
  for (let start = from; ;) {
    let end = start;
    let breaks = 0;
    for (; end < to; end++) {
      const code = source.charCodeAt(end);
      if (code === Code.Hash) break;
      if (code === Code.Newline && breaks < MAX_LINE_BREAKS) breaks++;
    }
    const isLast = end === to;
    if (lacksBreak && (spacing === Spacing.OpenList ? start === from : isLast)) breaks = 1;
    else if (isLast && spacing === Spacing.Close) breaks ||= 1;
    else if (isLast && spacing === Spacing.EndOfFile) breaks = 1;

    if (breaks > 0) {
      setLineBreaks(editor, start, end, breaks, isLast ? tokenIndent : indent);
    } else if (!isLast && spacing !== Spacing.OneThroughout) {
      const mayTouch = start === from && (from === 0 || "([{ \t\n".includes(source[from - 1]));
      keepSpaces(editor, start, end, mayTouch ? "" : " ");
    } else if (spacing === Spacing.Keep || spacing === Spacing.OpenBody) {
      keepSpaces(editor, start, end, "");
    } else {
      const touches = spacing === Spacing.None || (spacing === Spacing.FirstItem && start === from);
      setSpaces(editor, start, end, touches ? "" : " ");
    }
    if (isLast) return;
    start = passComment(editor, end);
  }
}
