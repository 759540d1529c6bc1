/** One long line as a document. It says which breaks are preferred, and the renderer takes those that are needed. */
import { ifBreak } from "../../../doc/algebra.js";
import { lineAt, lineUnlessRoom, localGroup, verbatim, within } from "../../../doc/local.js";
import type { Doc } from "../../../doc/node.js";
import { Break, Scope, UNLIMITED_ROOM } from "../../../doc/placement.js";
import { type Construct, type Joint, type Line, type Row, Shape } from "./construct.js";
import { Ruler } from "./ruler.js";

/** A list this short is opened only if no other break will do. */
const SHORT = 16;

/** The room that is kept for a comma is not needed in a list that stays closed. */
const ALL_FITS_IF_FLAT = new Scope({ flat: { setReserve: UNLIMITED_ROOM } });

/** How far a line runs on after a construct, unless the construct is broken. */
interface Reach {
  readonly offset: number;
  /** Columns for a comma that a break adds there. */
  readonly extra: number;
}

const reachTo = (offset: number, extra = 0): Reach => ({ offset, extra });

const sizeOf = ({ start, end }: Construct): number => end - start;

const widestIn = (row: Row): Construct | undefined =>
  row.reduce<Construct | undefined>((a, b) => (a && sizeOf(a) > sizeOf(b) ? a : b), undefined);

/** The earliest joint that is likely to be taken. */
function firstJointOf({ joints, rows }: Construct): Joint {
  const inner = widestIn(rows[0]);
  return inner ? firstJointOf(inner) : joints[0];
}

class LineDocument {
  private readonly ruler: Ruler;
  /** The text is in the document up to here. */
  private cursor: number;

  constructor(
    private readonly source: string,
    private readonly line: Line,
    private readonly top: Row,
    private readonly margin: number,
  ) {
    this.ruler = new Ruler(source, line, top, margin);
    this.cursor = line.start;
  }

  build(): Doc {
    const { codeEnd } = this.line;
    return [this.row(this.top, reachTo(codeEnd)), this.textTo(codeEnd)];
  }

  private distance(from: number, { offset, extra }: Reach): number {
    return this.ruler.distance(from, offset) + extra;
  }

  private textTo(offset: number): Doc {
    const text = verbatim(this.source.slice(this.cursor, offset), this.ruler.distance(this.cursor, offset));
    this.cursor = offset;
    return text;
  }

  /** Moves past a joint. */
  private breakAt({ from, to, indent }: Joint): Break {
    this.cursor = to;
    return new Break({ flat: this.source.slice(from, to), by: indent });
  }

  /** The widest construct gives way first: in `f(a, b) where {T}` the parentheses open, not the braces. */
  private row(row: Row, reach: Reach): Doc {
    const reaches: Reach[] = [];
    let widest = 0;
    for (const [i, construct] of row.entries()) {
      if (sizeOf(construct) < widest) continue;
      widest = sizeOf(construct);
      while (reaches.length < i) reaches.push(reachTo(firstJointOf(construct).from));
    }
    return row.map((construct, i) =>
      construct.shape === Shape.Brackets || construct.shape === Shape.Stacked
        ? this.stacked(construct, reaches[i] ?? reach)
        : this.filled(construct, reaches[i] ?? reach),
    );
  }

  private stacked({ shape, joints, rows, takesComma }: Construct, reach: Reach): Doc {
    const commaAfter = !takesComma ? -1 : shape === Shape.Brackets ? 1 : joints.length;
    const parts: Doc[] = [];
    for (const [i, row] of rows.entries()) {
      const joint: Joint | undefined = joints[i];
      const rowReach = joint ? reachTo(joint.from) : reach;
      parts.push(this.row(row, i === commaAfter ? reachTo(rowReach.offset, 1) : rowReach));
      if (joint || i === commaAfter) parts.push(this.textTo(rowReach.offset));
      if (i === commaAfter) parts.push(ifBreak(","));
      if (joint) parts.push(lineAt(this.breakAt(joint)));
    }
    return within(
      Scope.always({ setReserve: this.distance(this.cursor, reach) }),
      localGroup(parts, "fit", ALL_FITS_IF_FLAT),
    );
  }

  private filled(construct: Construct, reach: Reach): Doc {
    const { joints, rows } = construct;
    const parts: Doc[] = [];
    for (const [i, joint] of joints.entries()) {
      const whole = i + 1 < joints.length ? reachTo(joints[i + 1].from) : reach;
      const head = this.headAfter(construct, i, whole);
      const room = this.distance(joint.to, head);
      // In `f(a, b, c) = g(`, the longer list opens sooner than `g` moves down.
      const before = widestIn(rows[i]);
      const givesWay =
        head !== whole && before?.shape === Shape.Brackets && sizeOf(before) > Math.max(room, SHORT);
      parts.push(this.row(rows[i], givesWay ? head : reachTo(joint.from)), this.textTo(joint.from));
      parts.push(lineUnlessRoom(this.breakAt(joint), room));
    }
    return [parts, this.row(rows[joints.length], reach)];
  }

  /** How much of what follows a joint must fit for the joint to stay unbroken. */
  private headAfter({ shape, joints, rows }: Construct, index: number, whole: Reach): Reach {
    const joint = joints[index];
    const fitsBelow = (reach: Reach): boolean => joint.indent + this.distance(joint.to, reach) <= this.margin;
    let inner = widestIn(rows[index + 1]);
    if (inner === undefined || shape === Shape.Filled) return whole;
    if (fitsBelow(whole)) {
      const opens = shape === Shape.Value && inner.shape === Shape.Brackets && sizeOf(inner) > SHORT;
      return opens ? reachTo(inner.joints[0].from) : whole;
    }
    while (!fitsBelow(reachTo(inner.joints[0].from)) && inner.rows[0].length > 0)
      inner = widestIn(inner.rows[0]) as Construct;
    // Runic does not move a list with the line that it starts on, so after a break its closer would jut out.
    const startsHere = shape !== Shape.Operands || inner.shape === Shape.Brackets;
    return startsHere ? reachTo(inner.joints[0].from) : whole;
  }
}

export const lineDocument = (source: string, line: Line, row: Row, margin: number): Doc =>
  new LineDocument(source, line, row, margin).build();
