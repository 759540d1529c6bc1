import type { Part } from "../node.js";
import { Frame } from "../render/frame.js";
import { type Extent, Fact, followedBy } from "./extent.js";
import { type Margin, NO_MARGIN } from "./margin.js";
import type { Paint } from "./painter.js";
import type { Ruler } from "./ruler.js";

export enum Mode {
  /** Each group decides for itself. */
  Free,
  /** In a layout whose first line fits flat. Groups are flat unless they must break, or come first after a hard line. */
  Fitted,
  /** Nothing is tested. */
  Flat,
}

/** A frame that can also tell what follows it on the line. */
export class PrintFrame extends Frame {
  /** Where in `parts` it stops. */
  end = 0;
  mode = Mode.Free;
  isFlow = false;
  margin: Margin = NO_MARGIN;
  paint: Paint | null = null;
  /** The extent from each part of a stretch to that stretch's end, which is a line's end or the frame's. */
  private readonly rests: Extent[] = [];
  private stretchStart = 0;
  private stretchEnd = 0;
  private stretchVersion = 0;
  /** The extent of what follows the frame, or null until it is needed. */
  private trail: Extent | null = null;
  private trailVersion = 0;

  protected override create(): this {
    return new PrintFrame() as this;
  }

  override push(parts: readonly Part[]): this {
    const frame = super.push(parts);
    frame.end = parts.length;
    frame.mode = this.mode;
    frame.isFlow = false;
    frame.margin = this.margin;
    frame.paint = this.paint;
    frame.stretchEnd = 0;
    frame.trail = null;
    return frame;
  }

  /** A frame for one of `parts`. */
  pushPart(parts: readonly Part[], index: number): this {
    const frame = this.push(parts);
    frame.index = index;
    frame.end = index + 1;
    return frame;
  }

  moveTo(margin: Margin): this {
    this.margin = margin;
    this.indent = margin.indent;
    return this;
  }

  /** The extent of the parts that are left in this frame. A stretch is measured once for all its parts. */
  private rest(ruler: Ruler): Extent {
    const { parts, index, end, rests } = this;
    if (index === end) return Fact.None;
    if (index >= this.stretchStart && index < this.stretchEnd) {
      const known = rests[index - this.stretchStart];
      if (isCurrent(known, this.stretchVersion, ruler)) return known;
    }
    const state = this.mode === Mode.Free ? "broken" : "flat";
    let count = 0;
    for (let last = Fact.None; index + count < end && (last & Fact.EndsLine) === 0; count++) {
      last = rests[count] = ruler.measure(parts[index + count], state);
      if (last & Fact.Varies) ruler.watch(parts[index + count]);
    }
    for (let i = count - 2; i >= 0; i--) rests[i] = followedBy(rests[i], rests[i + 1]);
    this.stretchStart = index;
    this.stretchEnd = index + count;
    this.stretchVersion = ruler.version;
    return rests[0];
  }

  /**
   * What must follow on this line, from the next part on. Each frame remembers what follows it, so a chain
   * of nested groups does not look through its ancestors again and again.
   */
  restOfLine(ruler: Ruler): Extent {
    const rest = this.rest(ruler);
    return rest & Fact.EndsLine ? rest : followedBy(rest, PrintFrame.trailOf(this, ruler));
  }

  private static trailOf(start: PrintFrame, ruler: Ruler): Extent {
    let frame = start;
    while (frame.trail === null || !isCurrent(frame.trail, frame.trailVersion, ruler)) {
      const { parent } = frame;
      const rest = parent === null ? Fact.EndsLine : parent.rest(ruler);
      if (rest & Fact.EndsLine) frame.setTrail(rest, ruler);
      else frame = parent as PrintFrame;
    }
    for (; frame !== start; frame = frame.next as PrintFrame)
      (frame.next as PrintFrame).setTrail(followedBy(frame.rest(ruler), frame.trail as Extent), ruler);
    return start.trail as Extent;
  }

  private setTrail(trail: Extent, ruler: Ruler): void {
    this.trail = trail;
    this.trailVersion = ruler.version;
  }
}

const isCurrent = (known: Extent, version: number, ruler: Ruler): boolean =>
  (known & Fact.Varies) === 0 || version === ruler.version;
