import type { DocNode, Part } from "../node.js";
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
  next: this | null = null;

  parent: this | null = null;

  protected create(): this {
    return new Frame() as this;
  }

  private extend(): this {
    this.next = this.create();
    this.next.parent = this;
    return this.next;
  }

  /** A frame for `parts` with this one's settings. */
  push(parts: readonly Part[]): this {
    const frame = this.next ?? this.extend();
    frame.parts = parts;
    frame.index = 0;
    frame.indent = this.indent;
    frame.anchor = this.anchor;
    frame.reserve = this.reserve;
    frame.group = this.group;
    frame.pending = null;
    return frame;
  }
}
