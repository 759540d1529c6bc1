import { DocKind, type DocNode, type Part, isLeaf } from "../node.js";
import { flatTextOf } from "../packed.js";
import type { Break } from "../placement.js";
import type { Output } from "../render/output.js";
import type { Ruler } from "./ruler.js";

/** Writes parts in which nothing is left to decide and no line ends, which is most of a document, without frames. */
export class FlatWriter {
  /** The lists of parts that are not finished, each with how far it got and where it stops. */
  private readonly lists: (readonly Part[])[] = [];
  private readonly places: number[] = [];

  constructor(
    private readonly output: Output,
    private readonly ruler: Ruler,
  ) {}

  write(parts: readonly Part[], index: number, end: number): void {
    const { output, lists, places } = this;
    let text = "";
    // How much wider the text is than it is long. For plain strings that is nothing.
    let excess = 0;
    for (let depth = 0; ;) {
      if (index === end) {
        if (depth === 0) return output.write(text, text.length + excess);
        parts = lists[--depth];
        index = places[2 * depth];
        end = places[2 * depth + 1];
        continue;
      }
      const part = parts[index++];
      if (typeof part === "string") {
        text += part;
      } else if (part.kind === DocKind.Verbatim) {
        output.writeVerbatim(text + part.text, text.length + excess + part.width);
        text = "";
        excess = 0;
      } else if (isLeaf(part.kind)) {
        text += part.text;
        excess += part.width - part.text.length;
      } else if (part.kind === DocKind.Packed) {
        text += flatTextOf(part.text);
      } else {
        if (index < end) {
          lists[depth] = parts;
          places[2 * depth] = index;
          places[2 * depth++ + 1] = end;
        }
        parts = part.parts;
        index = part.kind === DocKind.IfBreak ? 1 : 0;
        end = part.kind === DocKind.Alternatives || part.kind === DocKind.AfterBreak ? 1 : parts.length;
        if (part.kind === DocKind.Hug) {
          const { flat, flatWidth } = part.detail as Break;
          text += flat;
          excess += flatWidth - flat.length;
        } else if (isNamedGroup(part)) {
          this.ruler.noteFlat(part.detail);
        }
      }
    }
  }
}

const isNamedGroup = ({ kind, detail }: DocNode): boolean =>
  (kind === DocKind.Group || kind === DocKind.Alternatives) && detail !== null;
