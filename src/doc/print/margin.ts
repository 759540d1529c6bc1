import type { Paint } from "./painter.js";

/** The text that lines start with, as far as the end of the innermost `prefix`. */
export interface Prefix {
  readonly outer: Prefix | null;
  /** The indentation between the outer prefix and this one. */
  readonly gap: string;
  readonly own: string;
  readonly paint: Paint | null;
  /** All of it, and its width. */
  readonly text: string;
  readonly width: number;
}

/** Where new lines start, with what `dedent` and `atRoot` go back to. */
export class Margin {
  constructor(
    readonly indent: number,
    readonly prefix: Prefix | null,
    readonly outer: Margin | null,
    readonly root: Margin | null,
  ) {}

  stepTo(indent: number, prefix = this.prefix): Margin {
    return new Margin(indent, prefix, this, this.root);
  }

  stepBack(): Margin {
    const { indent, prefix, outer } = this.outer ?? this;
    return new Margin(indent, prefix, outer, this.root);
  }

  asRoot(indent: number): Margin {
    const { prefix, outer, root } = this;
    return new Margin(indent, prefix, outer, new Margin(indent, prefix, outer, root));
  }
}

export const NO_MARGIN = new Margin(0, null, null, null);
