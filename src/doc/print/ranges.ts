import type { Boundary, Observer } from "./painter.js";

/** Where an annotated document was printed: `text.slice(start, end)`. */
export interface AnnotatedRange {
  readonly tag: unknown;
  readonly start: number;
  readonly end: number;
  /** The position of `start`, from 1. Like the offsets, the column counts UTF-16 code units. */
  readonly line: number;
  readonly column: number;
}

/** Notes the ranges, in the order in which they start, and leaves the text as it is. */
export class RangeFinder implements Observer {
  readonly ranges: AnnotatedRange[] = [];
  private readonly open: { end: number }[] = [];
  private offset = 0;
  private line = 1;
  private lineStart = 0;

  paintFor(): null {
    return null;
  }

  cross({ change, tag }: Boundary): void {
    const { offset, line } = this;
    if (change === "start") {
      const range = { tag, start: offset, end: offset, line, column: offset - this.lineStart + 1 };
      this.ranges.push(range);
      this.open.push(range);
    } else if (change === "end") {
      (this.open.pop() as { end: number }).end = offset;
    }
  }

  write(text: string): string {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      this.line++;
      this.lineStart = this.offset + at + 1;
    }
    this.offset += text.length;
    return text;
  }

  finish(): string {
    return "";
  }
}
