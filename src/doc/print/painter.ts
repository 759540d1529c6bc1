import type { Markup, Style } from "../markup/markup.js";

/** The styles in force, innermost first. */
export interface Paint {
  readonly style: Style;
  readonly outer: Paint | null;
  readonly depth: number;
}

/** Where an annotation starts or ends, or where only the paint changes. */
export interface Boundary {
  readonly change: "start" | "end" | "paint";
  readonly tag: unknown;
  /** The paint from here on. */
  readonly paint: Paint | null;
}

/** Is given the finished output in order, as the text between boundaries, and returns what to write for it. */
export interface Observer {
  /** The paint inside an annotation. */
  paintFor(tag: unknown, outer: Paint | null): Paint | null;
  cross(boundary: Boundary): void;
  write(text: string): string;
  finish(): string;
}

/** Writes markup. A style is opened only when text needs it, and is never open across a line break. */
export class Painter implements Observer {
  private wanted: Paint | null = null;
  private open: Paint | null = null;

  constructor(private readonly markup: Markup) {}

  paintFor(tag: unknown, outer: Paint | null): Paint | null {
    const style = this.markup.styleOf(tag, outer?.style);
    if (style === undefined) return outer;
    return outer === null || style.includesOuter
      ? { style, outer: null, depth: 1 }
      : { style, outer, depth: outer.depth + 1 };
  }

  cross({ paint }: Boundary): void {
    this.wanted = paint;
  }

  write(text: string): string {
    if (this.wanted === null || !text.includes("\n")) return this.painted(text, this.wanted);
    // The line breaks are at the odd places.
    const pieces = text.split(/(\r?\n)/);
    return pieces.map((piece, i) => this.painted(piece, i % 2 === 0 ? this.wanted : null)).join("");
  }

  finish(): string {
    return this.switchTo(null);
  }

  private painted(text: string, paint: Paint | null): string {
    return text === "" ? "" : this.switchTo(paint) + (this.markup.escape?.(text) ?? text);
  }

  private switchTo(paint: Paint | null): string {
    let closing = "";
    let opening = "";
    for (let from = this.open, to = paint; from !== to;) {
      if (from !== null && from.depth >= (to?.depth ?? 0)) {
        closing += from.style.close;
        from = from.outer;
      } else if (to !== null) {
        opening = to.style.open + opening;
        to = to.outer;
      }
    }
    this.open = paint;
    return closing + opening;
  }
}
