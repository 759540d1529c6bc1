/** Markdown in the JuliaFormatter styles: the code is formatted, and the prose is written out again. */
import type { Settings } from "../../../styles/settings.js";
import type { CodeFormatter } from "../container.js";
import { areSameLines, type Block, isContainer, type Place, withoutTrailingBlanks } from "./block.js";
import { saysTheSame } from "./check.js";
import { formatFence } from "./code.js";
import { findForeignLines } from "./foreign/index.js";
import { formatInPlace } from "./in-place.js";
import { frontMatterLength, scanBlocks } from "./scan.js";
import { writeBlocks } from "./write.js";

/** A block of the document itself, with all that is in it. */
interface Piece {
  readonly block: Block;
  /** With the blank lines after it. */
  readonly source: readonly string[];
  isKept: boolean;
}

function withFormattedCode(block: Block, formatter: CodeFormatter): Block {
  if (isContainer(block))
    return { ...block, children: block.children.map((child) => withFormattedCode(child, formatter)) };
  return block.type === "fence" ? { ...block, lines: formatFence(block, block.lines, formatter) } : block;
}

class Rewriter {
  constructor(
    private readonly place: Place,
    private readonly settings: Settings,
  ) {}

  /** Without a formatter, the code stays as it is. */
  write(pieces: readonly Piece[], formatter?: CodeFormatter): string[] {
    const starts = pieces.flatMap(({ isKept }, i) => (isKept !== pieces[i - 1]?.isKept ? [i] : []));
    return starts.flatMap((start, i) => {
      const lines = this.writeRun(pieces.slice(start, starts[i + 1]), formatter);
      return i === 0 ? lines : ["", ...lines];
    });
  }

  /** Pieces that are all kept, or all rewritten. */
  private writeRun(run: readonly Piece[], formatter?: CodeFormatter): string[] {
    if (run[0].isKept) {
      const lines = withoutTrailingBlanks(run.flatMap(({ source }) => source));
      return formatter ? formatInPlace(lines, formatter) : lines;
    }
    const blocks = run.map(({ block }) => (formatter ? withFormattedCode(block, formatter) : block));
    return writeBlocks(blocks, this.place, this.settings.quirks);
  }

  isFaithful(pieces: readonly Piece[]): boolean {
    // Only on the first line does `---` start front matter.
    const above = pieces[0].block.line > 0 ? [""] : [];
    const before = withoutTrailingBlanks(pieces.flatMap(({ source }) => source));
    const after = this.write(pieces);
    const withSpacing = !this.settings.quirks.spacesMarkdownUnevenly;
    return (
      areSameLines(before, after) || saysTheSame([...above, ...before], [...above, ...after], withSpacing)
    );
  }

  /** A block can read differently beside its neighbour too: indented code after a list could join the last item. */
  keepUnfaithful(pieces: readonly Piece[]): void {
    for (const piece of pieces) piece.isKept ||= !this.isFaithful([piece]);
    for (let i = 1; i < pieces.length; i++) {
      for (let at = i; at > 0 && !this.isFaithful(pieces.slice(at - 1, at + 1)); at--)
        pieces[at - 1].isKept = pieces[at].isKept = true;
    }
  }
}

export function rewriteMarkdown(
  lines: readonly string[],
  place: Place,
  settings: Settings,
  formatter: CodeFormatter,
): string[] {
  const document = scanBlocks(lines);
  const isForeign = findForeignLines(document, lines, place);
  const pieces = document.children.map((block, i, blocks): Piece => {
    const end = blocks[i + 1]?.line;
    return {
      block,
      source: lines.slice(block.line, end),
      isKept: isForeign.subarray(block.line, end).includes(1),
    };
  });
  const rewriter = new Rewriter(place, settings);
  if (pieces.length > 0 && !rewriter.isFaithful(pieces)) {
    rewriter.keepUnfaithful(pieces);
    if (!rewriter.isFaithful(pieces)) return formatInPlace(lines, formatter);
  }
  const written = rewriter.write(pieces, formatter);
  // Without the blank lines above it, a kept `---` would start front matter.
  return pieces[0]?.block.line > 0 && frontMatterLength(written) > 0
    ? formatInPlace(lines, formatter)
    : written;
}
