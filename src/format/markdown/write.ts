/** Writes blocks in the one spelling that JuliaFormatter gives Markdown. */
import {
  type Block,
  type Container,
  isBlank,
  isContainer,
  isLoose,
  isOrdered,
  type Leaf,
  trim,
  trimEnd,
  withoutTrailingBlanks,
} from "./block.js";
import { CODE_INDENT } from "./scan.js";
import { writeTable } from "./table.js";

const INDENT = " ".repeat(CODE_INDENT);

/** By the depth of the list. */
const BULLETS = "-+*-+*";

export const prefixed = (prefix: string, line: string): string =>
  line === "" ? trimEnd(prefix) : prefix + line;

function hanging(marker: string, indent: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [trimEnd(marker)];
  return lines.map((line, i) => prefixed(i === 0 ? marker : indent, line));
}

function writeParagraph(lines: readonly string[]): string[] {
  return lines.map((line, i) => {
    const endsInHardBreak = i < lines.length - 1 && line.endsWith("  ");
    return endsInHardBreak ? `${trim(line)}  ` : trim(line);
  });
}

function writeHeading({ marker, lines }: Leaf): string[] {
  if (lines.length === 1) return [prefixed(`${marker} `, trim(lines[0]))];
  return [...writeParagraph(lines), marker === "#" ? "===" : "---"];
}

function writeLeaf(leaf: Leaf): string[] {
  const { lines, marker } = leaf;
  switch (leaf.type) {
    case "paragraph":
      return writeParagraph(lines);
    case "heading":
      return writeHeading(leaf);
    case "rule":
      return ["* * *"];
    case "fence":
      return [marker + leaf.info, ...lines, marker];
    case "indented":
      return withoutTrailingBlanks(lines).map((line) => (isBlank(line) ? "" : INDENT + line));
    case "table":
      return writeTable(lines, marker);
    case "html":
      return withoutTrailingBlanks(lines);
    case "front-matter":
      return lines;
  }
}

/** `bullet` is also an ordered list's `.` or `)`. */
function writeList(list: Container, depth: number, bullet: string): string[] {
  const loose = isLoose(list);
  return (list.children as Container[]).flatMap((item, i) => {
    const marker = `${isOrdered(list) ? parseInt(list.marker) + i : ""}${bullet} `.padStart(CODE_INDENT);
    const lines = hanging(marker, " ".repeat(marker.length), writeBlocks(item.children, depth + 1, loose));
    return loose && i > 0 ? ["", ...lines] : lines;
  });
}

/** Two lists in a row would become one if they had the same bullet. */
function bulletOf(list: Container, depth: number, previousBullet: string): string {
  if (isOrdered(list)) return previousBullet === "." ? ")" : ".";
  const bullet = BULLETS[Math.min(depth, BULLETS.length - 1)];
  return bullet === previousBullet ? BULLETS[BULLETS.indexOf(bullet) + 1] : bullet;
}

/** A title that only repeats the category is what a reader sees without it. */
function admonitionLine(marker: string): string {
  const [, category, title] = /^!!! (\S+)(?: "(.*)")?$/.exec(marker) ?? [];
  return title === category[0].toUpperCase() + category.slice(1) ? `!!! ${category}` : marker;
}

function writeContainer({ type, marker, children }: Container, depth: number): string[] {
  const lines = writeBlocks(children, depth, true);
  if (type === "quote") return hanging("> ", "> ", lines);
  if (type === "footnote") return hanging(`${marker} `, INDENT, lines);
  return hanging(admonitionLine(marker), INDENT, lines.length > 0 ? ["", "", ...lines] : []);
}

/** `depth` counts the lists around the blocks. Only those of an item in a tight list are not `spaced`. */
export function writeBlocks(blocks: readonly Block[], depth = 0, spaced = true): string[] {
  let bullet = "";
  return blocks.flatMap((block, i) => {
    let lines: string[];
    bullet = block.type === "list" ? bulletOf(block, depth, bullet) : "";
    if (block.type === "list") lines = writeList(block, depth, bullet);
    else lines = isContainer(block) ? writeContainer(block, depth) : writeLeaf(block);
    return spaced && i > 0 ? ["", ...lines] : lines;
  });
}
