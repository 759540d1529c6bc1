/** Markdown in the JuliaFormatter styles: the code is formatted, and the prose is written out again. */
import type { CodeFormatter } from "../container.js";
import { areSameLines, type Block, type Container, isContainer, isLoose, isOrdered } from "./block.js";
import { formatFence } from "./code.js";
import { formatInPlace } from "./in-place.js";
import { scanBlocks } from "./scan.js";
import { writeDocument } from "./write.js";

function formatFences({ children }: Container, formatter: CodeFormatter): void {
  for (const [i, block] of children.entries()) {
    if (isContainer(block)) formatFences(block, formatter);
    else if (block.type === "fence")
      children[i] = { ...block, lines: formatFence(block.info, block.lines, formatter) };
  }
}

/** What decides how a block is rendered, apart from its text. */
function outline(block: Block): string {
  if (!isContainer(block)) return block.type;
  const list = block.type === "list" ? `${isOrdered(block)} ${isLoose(block)}` : "";
  return `${block.type} ${list}(${block.children.map(outline).join()})`;
}

export function rewriteMarkdown(
  lines: readonly string[],
  place: "file" | "docstring",
  formatter: CodeFormatter,
): string[] {
  const document = scanBlocks(lines);
  formatFences(document, formatter);
  const written = writeDocument(document, place);
  if (areSameLines(written, lines)) return written;
  // A line can read differently in its new place: indented code after a list could join the last item.
  const reread = scanBlocks(written);
  const isFaithful =
    outline(reread) === outline(document) && areSameLines(writeDocument(reread, place), written);
  return isFaithful ? written : formatInPlace(lines, formatter);
}
