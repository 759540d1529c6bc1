/** The text in which foreign markup is looked for. */
import { type Block, type Container, isContainer, type Leaf, type Place, trim } from "../block.js";
import { codeSpansOf } from "../inline.js";

export interface ProseLine {
  /** Without the markers of its containers, and with an `…` for each code span. Empty if blank, or in a fence. */
  readonly text: string;
  readonly isIndented: boolean;
  readonly leaf: Leaf | null;
}

const NO_PROSE: ProseLine = { text: "", isIndented: false, leaf: null };

function withoutCodeSpans(text: string): string {
  let result = "";
  let from = 0;
  for (const { start, end } of codeSpansOf(text)) {
    result += text.slice(from, start) + text.slice(start, end).replace(/[^\n]+/g, "…");
    from = end;
  }
  return result + text.slice(from);
}

/** In a docstring `\$` is a dollar, and `$` an interpolation. */
const withoutEscapes = (text: string): string => text.replace(/\\([\\$])|\$/g, "$1");

/** One for each of the document's lines. */
export function proseOf(document: Container, lines: readonly string[], place: Place): ProseLine[] {
  const prose = lines.map(() => NO_PROSE);
  const visit = (block: Block): void => {
    if (isContainer(block)) return block.children.forEach(visit);
    if (block.type === "fence" || block.type === "front-matter") return;
    const rows = block.type === "table" ? block.lines.toSpliced(1, 0, block.marker) : block.lines;
    const text = withoutCodeSpans(rows.length > 0 ? rows.join("\n") : lines[block.line]);
    for (const [i, line] of (place === "docstring" ? withoutEscapes(text) : text).split("\n").entries())
      prose[block.line + i] = { text: trim(line), isIndented: /^[ \t]/.test(line), leaf: block };
  };
  visit(document);
  return prose;
}
