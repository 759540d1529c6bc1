import { hardlineAt, verbatim } from "../../doc/local.js";
import type { Doc } from "../../doc/node.js";
import { Break } from "../../doc/placement.js";
import type { Region } from "../../syntax/regions.js";

const hardlines: Doc[] = [];

const hardlineTo = (indent: number): Doc =>
  (hardlines[indent] ??= hardlineAt(new Break({ flat: "", by: indent })));

/** Builds a document from the source and edits to it, which must come in order. */
export class Editor {
  private readonly parts: Doc[] = [];
  /** The text since the last line break that was made here. */
  private pending = "";
  private copiedUpTo = 0;
  private nextRegion = 0;
  /** Regions that start after this offset are edited all the same. */
  private editsRegionsAfter = Infinity;

  constructor(
    readonly source: string,
    /** In order. Edits in them are ignored, so no rule has to know of them. */
    private readonly disabled: readonly Region[],
  ) {}

  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  replace(from: number, to: number, text: string): void {
    if (this.regionAt(from, to) !== null) return;
    this.skip(from, to);
    this.pending += text;
  }

  /** Replaces a stretch by `count` line breaks and an indentation. */
  breakLines(from: number, to: number, count: number, indent: number): void {
    const region = this.regionAt(from, to);
    if (region !== null) {
      // The line of the `on` comment is indented.
      if (region.end < to) this.breakLines(region.end, to, 1, indent);
      return;
    }
    this.skip(from, to);
    this.flush();
    for (let i = 1; i < count; i++) this.parts.push(hardlineTo(0));
    this.parts.push(hardlineTo(indent));
  }

  /** Makes edits that the regions inside a node do not stop. One around the node still does. */
  despiteRegionsIn({ start }: Region, edit: () => void): void {
    this.editsRegionsAfter = start;
    edit();
    this.editsRegionsAfter = Infinity;
  }

  finish(): Doc {
    this.skip(this.source.length, this.source.length);
    this.flush();
    return this.parts;
  }

  private regionAt(from: number, to: number): Region | null {
    // An insertion goes with what precedes it, like the comma after a region's last item.
    const offset = from === to ? from - 1 : from;
    for (; this.nextRegion < this.disabled.length; this.nextRegion++) {
      const region = this.disabled[this.nextRegion];
      if (offset >= region.end) continue;
      return region.start <= Math.min(offset, this.editsRegionsAfter) ? region : null;
    }
    return null;
  }

  private skip(from: number, to: number): void {
    this.pending += this.source.slice(this.copiedUpTo, from);
    this.copiedUpTo = to;
  }

  private flush(): void {
    // Without a margin no width matters, so none is measured.
    if (this.pending !== "") this.parts.push(verbatim(this.pending, 0));
    this.pending = "";
  }
}

const EDITED = Symbol("edited");

class TrialEditor extends Editor {
  override replace(): never {
    throw EDITED;
  }

  override breakLines(): never {
    throw EDITED;
  }
}

/** Whether `edit` would change anything. It is stopped at its first change, so nested trials stay cheap. */
export function wouldEdit(source: string, edit: (editor: Editor) => void): boolean {
  try {
    edit(new TrialEditor(source, []));
    return false;
  } catch (error) {
    if (error !== EDITED) throw error;
    return true;
  }
}
