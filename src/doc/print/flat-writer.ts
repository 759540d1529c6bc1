import { DocKind, type DocNode, type Part } from "../node.js";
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
    let width = 0;
    for (let depth = 0; ;) {
      if (index === end) {
        if (depth === 0) return output.write(text, width);
        parts = lists[--depth];
        index = places[2 * depth];
        end = places[2 * depth + 1];
        continue;
      }
      const part = parts[index++];
      if (typeof part === "string") {
        text += part;
        width += part.length;
      } else if (part.kind === DocKind.Verbatim) {
        output.writeVerbatim(text + part.text, width + part.width);
        text = "";
        width = 0;
      } else if (part.kind < DocKind.Concat) {
        text += part.text;
        width += part.width;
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
          text += (part.detail as Break).flat;
          width += (part.detail as Break).flatWidth;
        } else if (isNamedGroup(part)) {
          this.ruler.setBroken(part.detail, false);
        }
      }
    }
  }
}

const isNamedGroup = ({ kind, detail }: DocNode): boolean =>
  (kind === DocKind.Group || kind === DocKind.Alternatives) && detail !== null;
