/**
 * The text being rendered. Usually it is final as soon as it is written. While a hug holds it, line breaks
 * are only marked, so that the hug can take one back or move it without laying anything out twice.
 */
import { codeAt } from "../width.js";
import { indentationOf, Mark, MarkKind } from "./mark.js";
import { indentation, type LayoutOptions } from "./settings.js";

export const PIECES_PER_CHUNK = 1000;

/** A `joinWithin` that no group meets. */
export const NEVER_JOINS = -(2 ** 30);

export class Output {
  /** The column that layout decisions go by. */
  column = 0;
  /** How far that is right of where the text will really be. */
  private skew = 0;
  /** Finished lines, joined from time to time so that the garbage collector has few strings to move. */
  protected readonly chunks: string[] = [];
  protected pieces: string[] = [];
  /** The text since the last piece. Appending to a string is cheaper than joining many more pieces. */
  protected pending = "";
  /** What was appended last. A look at the end of `pending` would make the engine copy all of it. */
  private lastText = "";
  protected verbatimEnd = 0;
  protected lineStart = -1;

  private holds = 0;
  private readonly marks: Mark[] = [];
  private columnAtLastMark = 0;
  private realColumnAtHold = 0;
  private readonly lineBreaks: string[] = [];

  constructor(protected readonly settings: Required<LayoutOptions>) {}

  /** The line ending and the indentation for a column. */
  protected lineBreak(columns: number): string {
    return (this.lineBreaks[columns] ??= `\n${indentation(columns, this.settings)}`);
  }

  protected markedLineBreak(line: Mark): string {
    return this.lineBreak(indentationOf(line));
  }

  write(text: string, width: number): void {
    this.pending += text;
    this.lastText = text;
    this.column += width;
  }

  writeVerbatim(text: string, width: number): void {
    this.verbatimEnd = this.pieces.push(this.pending + text);
    this.pending = "";
    this.column += width;
  }

  writeLines(text: string, firstWidth: number, lastWidth: number): void {
    this.writeVerbatim(text, firstWidth);
    if (this.holds > 0) this.mark(MarkKind.LiteralLine).indent = lastWidth;
    this.startLine(lastWidth);
  }

  protected endPiece(): void {
    if (this.pending !== "") this.pieces.push(this.pending);
    this.pending = "";
  }

  protected startLine(column: number): void {
    this.column = this.columnAtLastMark = column;
    this.skew = 0;
  }

  get atLineStart(): boolean {
    return this.pieces.length === this.lineStart && this.pending === "";
  }

  get realColumn(): number {
    return this.column - this.skew;
  }

  get isHeld(): boolean {
    return this.holds > 0;
  }

  mark(kind: MarkKind): Mark {
    const column = kind === MarkKind.Anchor ? this.realColumn : this.column;
    if (this.holds === 0) return new Mark(kind, -1, 0, column);
    const mark = new Mark(kind, this.marks.length, this.column - this.columnAtLastMark, column);
    this.marks.push(mark);
    this.columnAtLastMark = this.column;
    return mark;
  }

  /** Ends the line for good. */
  newline(before: string, indent: number): void {
    if (before !== "") this.write(before, 0);
    const mayEndInBlank = this.pending === "" || !endsVisibly(this.lastText);
    this.endPiece();
    if (mayEndInBlank) trimBefore(this.pieces, this.pieces.length, this.verbatimEnd);
    if (this.pieces.length > PIECES_PER_CHUNK) {
      this.chunks.push(this.pieces.join(""));
      this.pieces = [];
      this.verbatimEnd = 0;
    }
    this.startLine(indent > 0 ? indent : 0);
    this.lineStart = this.pieces.push(this.lineBreak(this.column));
  }

  /** Ends the line for now. */
  markNewline(indent: number, anchor: Mark | null): Mark {
    const mark = this.mark(MarkKind.Line);
    this.endPiece();
    mark.anchor = anchor;
    mark.indent = anchor === null ? indent : indent - anchor.column;
    mark.trimFrom = this.verbatimEnd;
    mark.slot = this.pieces.length;
    this.lineStart = this.pieces.push("");
    this.startLine(indent > 0 ? indent : 0);
    return mark;
  }

  /** Lets the layout go on as if the line had reached this column. */
  countFrom(column: number): void {
    this.skew += column - this.column;
    this.shiftColumn(column - this.column);
  }

  hold(): void {
    if (this.holds++ > 0) return;
    this.columnAtLastMark = this.column;
    this.realColumnAtHold = this.realColumn;
  }

  /** When the last hold ends, the marked line breaks become text. */
  release(): void {
    if (--this.holds > 0) return;
    const { column, marks, pieces } = this;
    this.skew = 0;
    this.move(-1, this.realColumnAtHold, 0, NEVER_JOINS);
    this.countFrom(column);
    for (const mark of marks) {
      if (mark.kind !== MarkKind.Line) continue;
      if (!mark.joined && mark.before === "") trimBefore(pieces, mark.slot, mark.trimFrom);
      pieces[mark.slot] = mark.joined ? mark.flat : mark.before + this.markedLineBreak(mark);
    }
    marks.length = 0;
  }

  /** The width of the line that starts at a mark, and whether another line follows it. */
  lineAfter(start: Mark): { readonly width: number; readonly isLast: boolean } {
    let width = 0;
    for (let i = start.index + 1; i < this.marks.length; i++) {
      const mark = this.marks[i];
      width += mark.lead;
      if (mark.kind === MarkKind.LiteralLine) return { width, isLast: false };
      if (mark.kind !== MarkKind.Line) continue;
      if (!mark.joined) return { width: width + mark.beforeWidth, isLast: false };
      width += mark.flatWidth;
    }
    return { width: width + this.column - this.columnAtLastMark, isLast: true };
  }

  shiftColumn(by: number): void {
    this.column += by;
    this.columnAtLastMark += by;
  }

  /**
   * Moves everything after the mark at index `from`, so that it starts in `column` and its lines start
   * `dedent` further left. Groups that then fit within `joinWithin` are joined.
   */
  move(from: number, column: number, dedent: number, joinWithin: number): void {
    let slack = 0;
    for (let i = from + 1; i < this.marks.length; i++) {
      const mark = this.marks[i];
      column += mark.lead;
      if (mark.kind === MarkKind.Line) {
        if (mark.owner?.joined) mark.joined = true;
        if (mark.anchor === null || mark.anchor.index <= from) mark.indent -= dedent;
        column = mark.joined ? column + mark.flatWidth : indentationOf(mark);
        // A line that would start left of the first column is measured from there.
        if (!mark.joined) slack = mark.room + (mark.anchor === null ? column - mark.indent : 0);
      } else if (mark.kind === MarkKind.LiteralLine) {
        column = mark.indent;
      } else if (mark.kind === MarkKind.Anchor) {
        mark.column = column;
      } else if (column + mark.room <= joinWithin + slack) {
        mark.joined = true;
      }
    }
    this.shiftColumn(column - this.columnAtLastMark);
  }

  finish(): string {
    const { pieces, atLineStart } = this;
    this.endPiece();
    if (atLineStart) trimBefore(pieces, pieces.length, pieces.length - 1);
    this.chunks.push(pieces.join(""));
    return this.chunks.join("");
  }
}

const isBlank = (code: number): boolean => code === 0x20 || code === 0x09;

function endsVisibly(text: string): boolean {
  const { length } = text;
  return length > 0 && !isBlank(codeAt(text, length - 1));
}

function trimmedLength(text: string): number {
  let { length } = text;
  while (length > 0 && isBlank(codeAt(text, length - 1))) length--;
  return length;
}

/** Removes the spaces and tabs before the piece at `end`, going back as far as the one at `start`. */
export function trimBefore(pieces: string[], end: number, start: number): void {
  for (let i = end - 1; i >= start; i--) {
    const piece = pieces[i];
    const length = trimmedLength(piece);
    if (length < piece.length) pieces[i] = piece.slice(0, length);
    if (length > 0) return;
  }
}
