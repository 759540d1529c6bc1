import type { Diagnostic } from "../diagnostic.js";
import { blankGap, blockCommentEnd, Gap, lineCommentEnd, NO_GAP, SPACE_GAP } from "../gap.js";
import { endsValue, Kind } from "../kind.js";
import { Flag, leaf, type SyntaxNode } from "../node.js";
import { Code, isRareSpace } from "./characters.js";

/** A newline and then `n` spaces: nearly every gap that is more than one space. */
const INDENT_GAPS = Array.from({ length: 64 }, (_, n) => blankGap(`\n${" ".repeat(n)}`));

/** The lexer's place in the text, and what it has found so far. */
export class Scanner {
  offset = 0;
  /** The gap before the next token. */
  gap = NO_GAP;
  /** Whether a string or comment is never closed, and has swallowed the rest of the text. */
  isCutShort = false;
  readonly tokens: SyntaxNode[] = [];
  readonly diagnostics: Diagnostic[] = [];

  constructor(readonly text: string) {}

  /** The code unit at an offset, or 0 past the end. */
  codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : 0;
  }

  /** Makes a token of the next `spelling.length` code units. */
  emit(kind: Kind, spelling: string, flags: number): void {
    const end = this.offset + spelling.length;
    // V8 does not inline a `push` here, since the array starts out as one of numbers.
    this.tokens[this.tokens.length] = leaf(kind, spelling, this.offset, end, this.gap, flags);
    this.offset = end;
    this.gap = NO_GAP;
  }

  emitUpTo(kind: Kind, end: number, flags: number): void {
    this.emit(kind, this.text.slice(this.offset, end), flags);
  }

  report(message: string, start: number, end: number): void {
    this.diagnostics.push({ message, start, end });
  }

  reject(message: string, end: number): void {
    this.report(message, this.offset, end);
    this.emitUpTo(Kind.Invalid, end, Flag.None);
  }

  /** The kind of the previous token, if the next one touches it. */
  touchingKind(): Kind | undefined {
    return this.gap === NO_GAP && this.tokens.length > 0
      ? this.tokens[this.tokens.length - 1].kind
      : undefined;
  }

  /** Whether an operand ends, on the same line, before the next token or before the one `back` tokens earlier. */
  followsValue(back = 0): boolean {
    const index = this.tokens.length - back;
    const { newlines } = back === 0 ? this.gap : this.tokens[index].gap;
    return index > 0 && newlines === 0 && endsValue(this.tokens[index - 1].kind);
  }

  scanGap(): void {
    const start = this.offset;
    const first = this.codeAt(start);
    if (first > Code.Hash && first < Code.LastAscii) return;
    let at = first === Code.Newline ? start + 1 : start;
    while (this.codeAt(at) === Code.Space) at++;
    const next = this.codeAt(at);
    const tokenFollows = next > Code.Space && next !== Code.Hash && next < Code.LastAscii;
    if (tokenFollows && first === Code.Newline && at - start <= INDENT_GAPS.length) {
      this.gap = INDENT_GAPS[at - start - 1];
      this.offset = at;
    } else if (tokenFollows && first === Code.Space && at === start + 1) {
      this.gap = SPACE_GAP;
      this.offset = at;
    } else {
      this.scanAnyGap();
    }
  }

  private scanAnyGap(): void {
    const { text, offset: start } = this;
    let newlines = 0;
    let hasLineComment = false;
    let hasBlockComment = false;
    let at = start;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === Code.Newline) {
        newlines++;
        at++;
      } else if (code === Code.Space || code === Code.Tab || isRareSpace(code)) {
        at++;
      } else if (code !== Code.Hash) {
        break;
      } else if (this.codeAt(at + 1) === Code.Equals) {
        hasBlockComment = true;
        const end = blockCommentEnd(text, at);
        if (end < 0) this.report("this comment is never closed: add `=#`", at, at + 2);
        this.isCutShort = end < 0;
        at = end < 0 ? text.length : end;
      } else {
        hasLineComment = true;
        at = lineCommentEnd(text, at);
      }
    }
    if (at === start) return;
    const gapText = text.slice(start, at);
    const spansLines = newlines > 0 || (hasBlockComment && gapText.includes("\n"));
    this.gap = new Gap(gapText, newlines, hasLineComment, hasBlockComment, spansLines);
    this.offset = at;
  }
}
