/** Formats the code in Markdown and leaves every other line as it is: the Runic style, and `format_prose = false`. */
import type { CodeFormatter } from "../container.js";
import {
  areSameLines,
  type Block,
  INDENT,
  isContainer,
  trim,
  trimEnd,
  trimStart,
  withoutTrailingBlanks,
} from "./block.js";
import { type Fence, formatFence, formatScript } from "./code.js";
import { closesFence, frontMatterLength, scanBlocks } from "./scan.js";

/** A block of code. Its lines count from 0, and `end` is the one after the code. */
export interface CodeBlock {
  readonly start: number;
  readonly end: number;
  /** What each of its lines starts with: spaces, and the `>` of any quotes. */
  readonly indent: string;
  /** Null for an indented block. */
  readonly fence: Fence | null;
}

/** At any indentation, so also in an item, an admonition or an indented block. */
const OPENING_FENCE = /^([ \t]*(?:(?:[-+*]|\d{1,9}[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

const indentUnder = (markers: string): string => markers.replace(/[^>\t]/g, " ");

/** Fences as a reader finds them who knows no other blocks. Runic takes those that are closed, and of backticks. */
export function fencesByLine(lines: readonly string[]): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  for (let at = frontMatterLength(lines); at < lines.length; at++) {
    const match = OPENING_FENCE.exec(lines[at]);
    if (match === null) continue;
    const [, before, marker, info] = match;
    const start = ++at;
    while (at < lines.length && !closesFence(trimStart(lines[at]), marker)) at++;
    const isOurs = at < lines.length && marker[0] === "`";
    blocks.push({
      start,
      end: at,
      indent: indentUnder(before),
      fence: { marker, info: isOurs ? trim(info) : "" },
    });
  }
  return blocks;
}

function fencesIn(block: Block, lines: readonly string[]): CodeBlock[] {
  if (isContainer(block)) return block.children.flatMap((child) => fencesIn(child, lines));
  if (block.type !== "fence") return [];
  const opening = lines[block.line];
  const indent = indentUnder(opening.slice(0, opening.indexOf(block.marker)));
  return [{ start: block.line + 1, end: block.line + 1 + block.lines.length, indent, fence: block }];
}

/** Only outside containers: the indented text of an item or an admonition is prose, even if it parses. */
function indentedBlocks(lines: readonly string[]): CodeBlock[] {
  return scanBlocks(lines).children.flatMap((block) => {
    if (isContainer(block) || block.type !== "indented" || (block.line > 0 && !block.followsBlank)) return [];
    const end = block.line + withoutTrailingBlanks(block.lines).length;
    return [{ start: block.line, end, indent: INDENT, fence: null }];
  });
}

/** In order, and with no overlap. */
export function findCodeBlocks(lines: readonly string[], formatter: CodeFormatter): CodeBlock[] {
  if (!formatter.followsRunic) return fencesIn(scanBlocks(lines), lines);
  const fenced = fencesByLine(lines);
  const isTaken = new Uint8Array(lines.length);
  for (const { start, end } of fenced) isTaken.fill(1, start - 1, end + 1);
  const indented = indentedBlocks(lines).filter(
    ({ start, end }) => !isTaken.subarray(start, end).includes(1),
  );
  return [...fenced, ...indented].sort((a, b) => a.start - b.start);
}

/** The lines to put in the block's place, or null if it stays. */
export function formatCodeBlock(
  lines: readonly string[],
  { start, end, indent, fence }: CodeBlock,
  formatter: CodeFormatter,
): string[] | null {
  const written = lines.slice(start, end);
  const emptyLine = trimEnd(indent);
  if (!written.every((line) => line.startsWith(indent) || trimEnd(line) === emptyLine)) return null;
  const code = written.map((line) => line.slice(indent.length));
  const formatted = fence === null ? formatScript(code, formatter) : formatFence(fence, code, formatter);
  if (areSameLines(formatted, code)) return null;
  return formatted.map((line) => (line === "" ? emptyLine : indent + line));
}

/** In a docstring, the lines after the first have an `indentation` that is no part of the Markdown. */
export function formatInPlace(
  written: readonly string[],
  formatter: CodeFormatter,
  indentation = "",
): string[] {
  const lines = written.map((line, i) => (i === 0 ? line : line.slice(indentation.length)));
  const parts: (readonly string[])[] = [];
  let from = 0;
  for (const block of findCodeBlocks(lines, formatter)) {
    const formatted = formatCodeBlock(lines, block, formatter);
    if (formatted === null) continue;
    const indented = formatted.map((line, i) =>
      line === "" || block.start + i === 0 ? line : indentation + line,
    );
    parts.push(written.slice(from, block.start), indented);
    from = block.end;
  }
  return [...parts, written.slice(from)].flat();
}
