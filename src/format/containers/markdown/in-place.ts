/** Formats the code in Markdown and leaves every other line as it is, as the Runic style does. */
import type { CodeFormatter } from "../container.js";
import {
  areSameLines,
  INDENT,
  isBlank,
  isContainer,
  trim,
  trimStart,
  withoutTrailingBlanks,
} from "./block.js";
import { formatFence, formatScript } from "./code.js";
import { closesFence, frontMatterLength, scanBlocks } from "./scan.js";

/** A block of code. Its lines count from 0, and `end` is the one after the code. */
export interface CodeBlock {
  readonly start: number;
  readonly end: number;
  readonly indent: string;
  /** Null for an indented block. */
  readonly info: string | null;
}

/** At any indentation, so also in an item, an admonition or an indented block. */
const OPENING_FENCE = /^([ \t]*(?:(?:[-+*]|\d{1,9}[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

function fencedBlocks(lines: readonly string[]): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  for (let at = frontMatterLength(lines); at < lines.length; at++) {
    const match = OPENING_FENCE.exec(lines[at]);
    if (match === null) continue;
    const [, before, marker, info] = match;
    const start = ++at;
    while (at < lines.length && !closesFence(trimStart(lines[at]), marker)) at++;
    const isOurs = at < lines.length && marker[0] === "`";
    blocks.push({ start, end: at, indent: before.replace(/\S/g, " "), info: isOurs ? trim(info) : "" });
  }
  return blocks;
}

/** Only outside containers: the indented text of an item or an admonition is prose, even if it parses. */
function indentedBlocks(lines: readonly string[]): CodeBlock[] {
  return scanBlocks(lines).children.flatMap((block) => {
    if (isContainer(block) || block.type !== "indented" || (block.line > 0 && !block.followsBlank)) return [];
    const end = block.line + withoutTrailingBlanks(block.lines).length;
    return [{ start: block.line, end, indent: INDENT, info: null }];
  });
}

/** In order, and with no overlap. */
export function findCodeBlocks(lines: readonly string[], formatter: CodeFormatter): CodeBlock[] {
  const fenced = fencedBlocks(lines);
  if (!formatter.codeOnly) return fenced;
  const isFenced = new Uint8Array(lines.length);
  for (const { start, end } of fenced) isFenced.fill(1, start - 1, end + 1);
  const indented = indentedBlocks(lines).filter(
    ({ start, end }) => !isFenced.subarray(start, end).includes(1),
  );
  return [...fenced, ...indented].sort((a, b) => a.start - b.start);
}

/** The lines to put in the block's place, or null if it stays. */
export function formatCodeBlock(
  lines: readonly string[],
  { start, end, indent, info }: CodeBlock,
  formatter: CodeFormatter,
): string[] | null {
  const written = lines.slice(start, end);
  if (!written.every((line) => line.startsWith(indent) || isBlank(line))) return null;
  const code = written.map((line) => line.slice(indent.length));
  const formatted = info === null ? formatScript(code, formatter) : formatFence(info, code, formatter);
  if (areSameLines(formatted, code)) return null;
  return formatted.map((line) => (line === "" ? "" : indent + line));
}

export function formatInPlace(lines: readonly string[], formatter: CodeFormatter): string[] {
  const parts: (readonly string[])[] = [];
  let from = 0;
  for (const block of findCodeBlocks(lines, formatter)) {
    const formatted = formatCodeBlock(lines, block, formatter);
    if (formatted === null) continue;
    parts.push(lines.slice(from, block.start), formatted);
    from = block.end;
  }
  return [...parts, lines.slice(from)].flat();
}
