/**
 * The text being rendered. Text is final as soon as it is written. Line breaks are marks, which stay
 * open to change until the end, so that a hug can take one back without laying anything out twice.
 */

export enum MarkKind {
  Line,
  /** A line break inside text, which nothing moves. */
  LiteralLine,
  /** The start of a broken group. */
  Group,
  /** A column that later lines are indented from. */
  Anchor,
}

export class Mark {
  /** A line that was taken back, or a group whose lines all were. */
  joined = false;
  /** A line's indentation, from its anchor if it has one; a group's base indentation. */
  indent = 0;
  anchor: Mark | null = null;
  /** The group that may take this line back. */
  owner: Mark | null = null;
  /** What a line prints when it is taken back, and before it when it is not. */
  flat = "";
  flatWidth = 0;
  before = "";
  beforeWidth = 0;
  /** A group's reserve. */
  reserve = 0;
  /** The room that a group needs to be joined, or the extra room that a line grants for that. */
  room = 0;
  /** A line's place among the pieces, and the first piece whose trailing spaces it may trim. */
  slot = 0;
  trimFrom = 0;

  constructor(
    readonly kind: MarkKind,
    readonly index: number,
    /** The width of the text since the previous mark. */
    readonly lead: number,
    public column: number,
  ) {}
}

export class Output {
  column = 0;
  readonly marks: Mark[] = [];
  private readonly pieces: string[] = [];
  /** The text since the last piece. Appending to a string is cheaper than joining many more pieces. */
  private pending = "";
  private columnAtLastMark = 0;
  private verbatimEnd = 0;
  private lineStart = -1;

  write(text: string, width: number): void {
    this.pending += text;
    this.column += width;
  }

  writeVerbatim(text: string, width: number): void {
    this.write(text, width);
    this.verbatimEnd = this.pieces.push(this.pending);
    this.pending = "";
  }

  private endPiece(): void {
    if (this.pending !== "") this.pieces.push(this.pending);
    this.pending = "";
  }

  writeLines(text: string, firstWidth: number, lastWidth: number): void {
    this.writeVerbatim(text, firstWidth);
    this.mark(MarkKind.LiteralLine).indent = lastWidth;
    this.column = this.columnAtLastMark = lastWidth;
  }

  get atLineStart(): boolean {
    return this.pieces.length === this.lineStart && this.pending === "";
  }

  mark(kind: MarkKind): Mark {
    const mark = new Mark(kind, this.marks.length, this.column - this.columnAtLastMark, this.column);
    this.marks.push(mark);
    this.columnAtLastMark = this.column;
    return mark;
  }

  newline(indent: number, anchor: Mark | null): Mark {
    const mark = this.mark(MarkKind.Line);
    this.endPiece();
    mark.anchor = anchor;
    mark.indent = anchor === null ? indent : indent - anchor.column;
    mark.trimFrom = this.verbatimEnd;
    mark.slot = this.pieces.length;
    this.lineStart = this.pieces.push("");
    this.column = this.columnAtLastMark = indent > 0 ? indent : 0;
    return mark;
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
        if (!mark.joined) slack = mark.room;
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

  /** `lineBreak` gives the line ending and indentation for a column. */
  finish(lineBreak: (indent: number) => string): string {
    const { pieces } = this;
    this.endPiece();
    this.move(-1, 0, 0, -Infinity);
    for (const mark of this.marks) {
      if (mark.kind !== MarkKind.Line) continue;
      if (mark.joined) {
        pieces[mark.slot] = mark.flat;
      } else if (mark.before === "") {
        trimBefore(pieces, mark.slot, mark.trimFrom);
        pieces[mark.slot] = lineBreak(indentationOf(mark));
      } else {
        pieces[mark.slot] = mark.before + lineBreak(indentationOf(mark));
      }
    }
    if (this.atLineStart) trimBefore(pieces, pieces.length, pieces.length - 1);
    return pieces.join("");
  }
}

function indentationOf(line: Mark): number {
  return Math.max(0, line.anchor === null ? line.indent : line.anchor.column + line.indent);
}

function trimBefore(pieces: string[], end: number, start: number): void {
  for (let i = end - 1; i >= start; i--) {
    const piece = pieces[i];
    let length = piece.length;
    while (length > 0 && (piece.charCodeAt(length - 1) === 0x20 || piece.charCodeAt(length - 1) === 0x09))
      length--;
    if (length < piece.length) pieces[i] = piece.slice(0, length);
    if (length > 0) return;
  }
}
