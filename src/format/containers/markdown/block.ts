/** The block structure of Markdown. Inline markup stays text. */

export type Place = "file" | "docstring";

export interface Container {
  readonly type: "document" | "quote" | "list" | "item" | "admonition" | "footnote";
  /** What opened it: `-`, `3.`, `!!! note "Title"`, `[^name]:`. A list has its first item's. */
  readonly marker: string;
  /** The indentation that a line needs to belong to it. */
  readonly indent: number;
  readonly children: Block[];
  /** Where it starts, counted from 0. */
  readonly line: number;
  readonly followsBlank: boolean;
}

export interface Leaf {
  readonly type: "paragraph" | "heading" | "rule" | "fence" | "indented" | "html" | "table" | "front-matter";
  /** A heading's `#`s, a fence's backticks or tildes, or a table's delimiter row. */
  readonly marker: string;
  /** What follows a fence's marker. */
  readonly info: string;
  /** The content, without the indentation and markers of its containers. */
  readonly lines: string[];
  /** Where it starts, counted from 0. */
  readonly line: number;
  readonly followsBlank: boolean;
  /** Whether a blank line in it is indented as far as its containers' text. */
  hasIndentedBlank: boolean;
}

export type Block = Container | Leaf;

/** This many columns of indentation make a block of code, or the content of an admonition or footnote. */
export const CODE_INDENT = 4;
export const INDENT = " ".repeat(CODE_INDENT);

export const isContainer = (block: Block): block is Container => "children" in block;

/** Only spaces and tabs are white space in Markdown: `trim` would also take a no-break space. */
export const isBlank = (line: string): boolean => !/[^ \t]/.test(line);

export const trimStart = (line: string): string => line.replace(/^[ \t]+/, "");

export function trimEnd(line: string): string {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  return line.slice(0, end);
}

export const trim = (line: string): string => trimStart(trimEnd(line));

export function withoutTrailingBlanks(lines: readonly string[]): string[] {
  return lines.slice(0, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

/** A list with a blank line between its items, or between the blocks of one, is rendered with more space. */
export const isLoose = (list: Container): boolean =>
  list.children.some(
    (item, i) =>
      (i > 0 && item.followsBlank) ||
      (isContainer(item) && item.children.some((block, j) => j > 0 && block.followsBlank)),
  );

export const isOrdered = (list: Container): boolean => list.marker.length > 1;

export const areSameLines = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((line, i) => line === b[i]);
