/** The columns of a line's joints, were it not broken. */
import { textWidth } from "../../../doc/width.js";
import type { Joint, Line, Row } from "./construct.js";

function collectJoints(row: Row, into: Joint[]): Joint[] {
  for (const { joints, rows } of row) {
    for (const [i, inner] of rows.entries()) {
      if (i > 0) into.push(joints[i - 1]);
      collectJoints(inner, into);
    }
  }
  return into;
}

/**
 * Text between two joints that passes the margin wherever it is put, such as a long string, counts as
 * no width at all. So nothing is broken for its sake.
 */
export class Ruler {
  private readonly columns = new Map<number, number>();

  constructor(source: string, line: Line, row: Row, margin: number) {
    const end: Joint = { from: line.codeEnd, to: line.codeEnd, indent: 0 };
    let [offset, column, leftmost] = [line.start, 0, 0];
    this.columns.set(offset, column);
    for (const { from, to, indent } of [...collectJoints(row, []), end]) {
      const width = textWidth(source.slice(offset, from));
      leftmost += width;
      if (leftmost <= margin) column += width;
      this.columns.set(from, column);
      column += to - from;
      this.columns.set(to, column);
      leftmost = Math.min(leftmost + to - from, indent);
      offset = to;
    }
  }

  /** Each offset is an end of a joint or of the line's code. */
  distance(from: number, to: number): number {
    return (this.columns.get(to) as number) - (this.columns.get(from) as number);
  }
}
