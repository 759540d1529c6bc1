/** A place in the output that a hug may still move, or take back. */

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
    /** Its place among the held marks, or -1 if it was made when nothing was held. */
    readonly index: number,
    /** The width of the text since the previous mark. */
    readonly lead: number,
    public column: number,
  ) {}
}

export function indentationOf(line: Mark): number {
  return Math.max(0, line.anchor === null ? line.indent : line.anchor.column + line.indent);
}
