/** Markup that the scanner does not understand. The blocks that it touches are left as they are written. */
import type { Span } from "../../../parts/ranges/spans.js";
import { type Block, type Container, isBlank, type Place } from "../block.js";
import { fencesByLine } from "../in-place.js";
import { findDelimited } from "./delimited.js";
import { findBordered, findFixedChunks, findHangingBlocks } from "./dialects.js";
import { type ProseLine, proseOf } from "./prose.js";

/** An executable cell or a division. */
const QUARTO = /^(?:`{3,} *\{[a-z]|:{3})/;

/** The runs of lines that are not blank. */
function chunksOf(lines: readonly string[]): Span[] {
  const chunks: Span[] = [];
  for (let start = 0, end = 0; start < lines.length; start = ++end) {
    while (end < lines.length && !isBlank(lines[end])) end++;
    if (end > start) chunks.push({ start, end });
  }
  return chunks;
}

/** Whether a block that starts on the line after a paragraph may be more of its text. */
function mayContinue(block: Block, { text, leaf }: ProseLine, isQuarto: boolean): boolean {
  if (leaf?.type !== "paragraph" || text.startsWith(":::")) return false;
  // For Pandoc only a blank line or a fence ends a paragraph.
  if (isQuarto) return block.type !== "fence" && block.type !== "paragraph";
  // `y = a⏎+ b` is a formula that wraps, and a new bullet would be another sign.
  return (
    block.type === "list" &&
    !/[:.]\W*$/.test(text.slice(-8)) &&
    (block.marker === "+" || text.includes(" = "))
  );
}

/** Julia and Pandoc see a fence right after an HTML tag, or indented under a paragraph. CommonMark sees text. */
const findHiddenFences = (prose: readonly ProseLine[], lines: readonly string[]): Span[] =>
  fencesByLine(lines)
    .map(({ start, end }) => ({ start: start - 1, end: end + 1 }))
    .filter(({ start, end }) => prose.slice(start, end).some(({ leaf }) => leaf && leaf.type !== "indented"));

/** For each line, whether it is foreign. */
export function findForeignLines(document: Container, lines: readonly string[], place: Place): Uint8Array {
  const prose = proseOf(document, lines, place);
  const chunks = chunksOf(lines);
  const isFile = place === "file";
  const isQuarto = isFile && lines.some((line) => QUARTO.test(line));
  const continued = document.children.filter((block, i, blocks) => {
    const previous = prose[block.line - 1];
    return i > 0 && previous.leaf === blocks[i - 1] && mayContinue(block, previous, isQuarto);
  });
  const spans = [
    findDelimited(prose, chunks),
    findHiddenFences(prose, lines),
    findHangingBlocks(prose, lines, isFile),
    isFile ? findFixedChunks(prose, lines, chunks) : [],
    isFile ? findBordered(lines, chunks) : [],
    continued.map(({ line }) => ({ start: line - 1, end: line + 1 })),
  ].flat();
  const isForeign = new Uint8Array(lines.length);
  let filled = 0;
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    isForeign.fill(1, Math.max(start, filled), end);
    filled = Math.max(filled, end);
  }
  return isForeign;
}
