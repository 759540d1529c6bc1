import { DocFlag, type DocNode, type Part } from "../node.js";
import type { Mark } from "./mark.js";

/** A list of parts being printed, and the settings in force for them. Frames are reused. */
export class Frame {
  parts: readonly Part[] = [];
  index = 0;
  indent = 0;
  anchor: Mark | null = null;
  reserve = 0;
  /** The nearest group if it is broken, and null if it is flat. */
  group: Mark | null = null;
  /** A node with work left for when the parts are done, where it started, and how many groups had broken by then. */
  pending: DocNode | null = null;
  start: Mark | null = null;
  brokenBefore = 0;
  /** The distance from the end of the parts to the next possible break, or -1 until it is needed. */
  trail = -1;
  /** `scanDistance` is the distance from `scanStart` to the break in part `scanEnd`, or to the end. */
  scanStart = 0;
  scanEnd = -1;
  scanDistance = 0;
  next: Frame | null = null;

  constructor(readonly parent: Frame | null) {}

  /** A frame for `parts` with this one's settings. */
  push(parts: readonly Part[]): Frame {
    const frame = (this.next ??= new Frame(this));
    frame.parts = parts;
    frame.index = 0;
    frame.indent = this.indent;
    frame.anchor = this.anchor;
    frame.reserve = this.reserve;
    frame.group = this.group;
    frame.pending = null;
    frame.trail = -1;
    frame.scanEnd = -1;
    return frame;
  }

  /** Brings the scan up to date, reading each part at most twice. Returns whether it found a break. */
  scan(): boolean {
    const { parts, index } = this;
    if (this.scanEnd >= index) {
      for (; this.scanStart < index; this.scanStart++) this.scanDistance -= headOfPart(parts[this.scanStart]);
    } else {
      this.scanStart = index;
      this.scanDistance = 0;
      for (this.scanEnd = index; this.scanEnd < parts.length; this.scanEnd++) {
        const part = parts[this.scanEnd];
        this.scanDistance += headOfPart(part);
        if (typeof part !== "string" && part.flags & DocFlag.CanBreak) break;
      }
    }
    return this.scanEnd < parts.length;
  }
}

const headOfPart = (part: Part): number => (typeof part === "string" ? part.length : part.head);

/**
 * The width of what must follow on this line, from a frame's next part on. Each frame remembers what
 * follows it, so a chain of nested groups does not look through its ancestors again and again.
 */
export function distanceToBreak(start: Frame): number {
  if (start.scan()) return start.scanDistance;
  let outer = start;
  while (outer.trail < 0) {
    const { parent } = outer;
    if (parent === null) outer.trail = 0;
    else if (parent.scan()) outer.trail = parent.scanDistance;
    else outer = parent;
  }
  for (; outer !== start; outer = outer.next as Frame)
    (outer.next as Frame).trail = outer.scanDistance + outer.trail;
  return start.scanDistance + start.trail;
}
