/** Writes blocks in the one spelling that JuliaFormatter gives Markdown. */
import type { Settings } from "../../../styles/settings.js";
import {
  type Block,
  CODE_INDENT,
  type Container,
  INDENT,
  isBlank,
  isContainer,
  isLoose,
  isOrdered,
  type Leaf,
  type Place,
  trim,
  trimEnd,
  withoutTrailingBlanks,
} from "./block.js";
import { writeInline } from "./inline.js";
import { writeTable } from "./table.js";

/** By the depth of the list. */
const BULLETS = "-+*-+*";

/** Null is an empty line that gets no trailing space from its containers. */
type Line = string | null;

function hanging(marker: string, indent: string, lines: readonly Line[]): Line[] {
  if (lines.length === 0) return [trimEnd(marker)];
  return lines.map((line, i) => {
    const prefix = i === 0 ? marker : indent;
    return line === null ? trimEnd(prefix) || null : prefix + line;
  });
}

function writeParagraph(written: readonly string[]): string[] {
  const lines = writeInline(written.join("\n")).split("\n");
  return lines.map((line, i) => {
    const endsInHardBreak = i < lines.length - 1 && line.endsWith("  ");
    return endsInHardBreak ? `${trim(line)}  ` : trim(line);
  });
}

function writeHeading({ marker, lines }: Leaf): string[] {
  const text = writeParagraph(lines);
  if (text.length === 1 && !/(?:^|[ \t])#+$/.test(text[0])) return [trimEnd(`${marker} ${text[0]}`)];
  // A `#` at the end would be taken for decoration, unless there is another.
  return text.length === 1 ? [`${marker} ${text[0]} ${marker}`] : [...text, marker === "#" ? "===" : "---"];
}

/** Two lists in a row would become one if they had the same bullet. An ordered list's is `.` or `)`. */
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

class Writer {
  /** What stands between two blocks. */
  private readonly gap: Line;

  constructor(
    private readonly place: Place,
    private readonly quirks: Settings["quirks"],
  ) {
    this.gap = place === "file" && quirks.spacesMarkdownUnevenly ? "" : null;
  }

  /** `depth` counts the lists around the blocks. Only those of an item in a tight list have no blank lines between them. */
  blocks(blocks: readonly Block[], depth: number, { isTight = false } = {}): Line[] {
    let bullet = "";
    return blocks.flatMap((block, i) => {
      let lines: Line[];
      bullet = block.type === "list" ? bulletOf(block, depth, bullet) : "";
      if (block.type === "list") lines = this.list(block, depth, bullet);
      else lines = isContainer(block) ? this.container(block, depth) : this.leaf(block);
      const joinsFootnote =
        this.quirks.joinsFootnotes && block.type === "footnote" && blocks[i - 1]?.type === "footnote";
      return !isTight && i > 0 && !joinsFootnote ? [this.gap, ...lines] : lines;
    });
  }

  private list(list: Container, depth: number, bullet: string): Line[] {
    const loose = isLoose(list);
    const isUneven = this.quirks.spacesMarkdownUnevenly;
    return (list.children as Container[]).flatMap((item, i) => {
      const marker = `${isOrdered(list) ? parseInt(list.marker) + i : ""}${bullet} `.padStart(CODE_INDENT);
      const lines = hanging(
        marker,
        " ".repeat(marker.length),
        this.blocks(item.children, depth + 1, { isTight: !loose && !isUneven }),
      );
      return loose && (isUneven ? i === 1 : i > 0) ? [this.gap, ...lines] : lines;
    });
  }

  private container({ type, marker, children }: Container, depth: number): Line[] {
    const lines = this.blocks(children, depth);
    if (type === "quote") return hanging("> ", "> ", lines);
    if (type === "footnote") return hanging(`${marker} `, INDENT, lines);
    return hanging(admonitionLine(marker), INDENT, lines.length > 0 ? [null, this.gap, ...lines] : []);
  }

  private leaf(leaf: Leaf): Line[] {
    const { lines, marker } = leaf;
    // JuliaFormatter indents the blank lines of code in a file. They stay so, but none gains trailing spaces.
    const blank = leaf.hasIndentedBlank && this.place === "file" ? "" : this.gap;
    switch (leaf.type) {
      case "paragraph":
        return writeParagraph(lines);
      case "heading":
        return writeHeading(leaf);
      case "rule":
        return ["* * *"];
      case "fence":
        return [marker + leaf.info, ...lines.map((line) => line || blank), marker];
      case "indented":
        return withoutTrailingBlanks(lines).map((line) => (isBlank(line) ? blank : INDENT + line));
      case "table":
        return writeTable(lines, marker);
      case "html":
      case "front-matter":
        return withoutTrailingBlanks(lines);
    }
  }
}

export function writeBlocks(blocks: readonly Block[], place: Place, quirks: Settings["quirks"]): string[] {
  return new Writer(place, quirks).blocks(blocks, 0).map((line) => line ?? "");
}
