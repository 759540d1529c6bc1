import { Code } from "./lexer/characters.js";

/** The whitespace and comments before a token. Gaps hold no position, so the common ones are shared. */
export class Gap {
  readonly hasComment: boolean;

  constructor(
    readonly text: string,
    /** Line breaks outside `#= =#`. */
    readonly newlines: number,
    readonly hasLineComment: boolean,
    readonly hasBlockComment: boolean,
    /** Whether it has any line break, inside `#= =#` or not. */
    readonly spansLines: boolean,
  ) {
    this.hasComment = hasLineComment || hasBlockComment;
  }
}

/** A gap of whitespace alone. */
export function blankGap(text: string): Gap {
  const newlines = text.split("\n").length - 1;
  const [hasLineComment, hasBlockComment] = [false, false];
  return new Gap(text, newlines, hasLineComment, hasBlockComment, newlines > 0);
}

/** Touching tokens always have this very gap, so `gap === NO_GAP` tests for it. */
export const NO_GAP = blankGap("");
export const SPACE_GAP = blankGap(" ");
export const NEWLINE_GAP = blankGap("\n");

export function joinGaps(first: Gap, second: Gap): Gap {
  if (first === NO_GAP) return second;
  if (second === NO_GAP) return first;
  return new Gap(
    first.text + second.text,
    first.newlines + second.newlines,
    first.hasLineComment || second.hasLineComment,
    first.hasBlockComment || second.hasBlockComment,
    first.spansLines || second.spansLines,
  );
}

export interface Trivia {
  readonly type: "space" | "newline" | "line-comment" | "block-comment";
  readonly text: string;
}

/** The offset after the `#= =#` comment at `start`, or -1 if it is never closed. They nest. */
export function blockCommentEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length - 1; at++) {
    const code = text.charCodeAt(at);
    if (code === Code.Hash && text.charCodeAt(at + 1) === Code.Equals) {
      depth++;
      at++;
    } else if (code === Code.Equals && text.charCodeAt(at + 1) === Code.Hash) {
      at++;
      if (--depth === 0) return at + 1;
    }
  }
  return -1;
}

/** The offset of the line ending after the `#` comment at `start`. */
export function lineCommentEnd(text: string, start: number): number {
  const newline = text.indexOf("\n", start);
  let end = newline < 0 ? text.length : newline;
  while (text.charCodeAt(end - 1) === Code.Return) end--;
  return end;
}

/** The end of the comment at `start`, whichever kind it is. */
export function commentEnd(text: string, start: number): number {
  const isBlockComment = text.charCodeAt(start + 1) === Code.Equals;
  return isBlockComment ? blockCommentEnd(text, start) : lineCommentEnd(text, start);
}

function triviaAt(text: string, start: number): Trivia {
  if (text.startsWith("#=", start)) {
    const end = blockCommentEnd(text, start);
    return { type: "block-comment", text: text.slice(start, end < 0 ? text.length : end) };
  }
  if (text[start] === "#")
    return { type: "line-comment", text: text.slice(start, lineCommentEnd(text, start)) };
  if (text[start] === "\n") return { type: "newline", text: "\n" };
  if (text.startsWith("\r\n", start)) return { type: "newline", text: "\r\n" };
  let end = start + 1;
  while (end < text.length && text[end] !== "#" && text[end] !== "\n" && !text.startsWith("\r\n", end)) end++;
  return { type: "space", text: text.slice(start, end) };
}

/** Cuts a gap into its spaces, line breaks and comments. */
export function triviaOf(gap: Gap): Trivia[] {
  const pieces: Trivia[] = [];
  for (let at = 0; at < gap.text.length;) {
    const piece = triviaAt(gap.text, at);
    pieces.push(piece);
    at += piece.text.length;
  }
  return pieces;
}

/** The gap that has these pieces. */
export function gapOf(pieces: readonly Trivia[]): Gap {
  const text = pieces.map((piece) => piece.text).join("");
  const count = (type: Trivia["type"]): number => pieces.filter((piece) => piece.type === type).length;
  return new Gap(
    text,
    count("newline"),
    count("line-comment") > 0,
    count("block-comment") > 0,
    text.includes("\n"),
  );
}
