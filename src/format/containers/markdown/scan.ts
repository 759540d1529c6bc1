/** Finds the blocks of CommonMark, and Julia's admonitions, footnotes, tables and front matter. */
import { LimitError, MAX_NESTING } from "../../../syntax/limits.js";
import { type Block, CODE_INDENT, type Container, isBlank, type Leaf, trim, trimEnd } from "./block.js";
import { BLANK_LINE, htmlBlockEnd } from "./html.js";
import { LineCursor } from "./line-cursor.js";
import { isDelimiterRow } from "./table.js";

const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const HEADING = /^#{1,6}(?=[ \t]|$)/;
const UNDERLINE = /^(?:=+|-+)[ \t]*$/;
const RULE = /^([-*_])[ \t]*(?:\1[ \t]*){2,}$/;
const ITEM = /^(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/;
const ADMONITION = /^!!! [\w-]+(?: ".*")?[ \t]*$/;
const LINK_DEFINITION = /^ *\[[^\]]+\]:/;

export function closesFence(text: string, marker: string): boolean {
  const run = trimEnd(text);
  return run.startsWith(marker) && run === marker[0].repeat(run.length);
}

/** How many lines of YAML, TOML or JSON there are at the start, with their delimiters. */
export function frontMatterLength(lines: readonly string[]): number {
  const opener = trimEnd(lines[0] ?? "");
  if (!/^(?:---|\+\+\+|;;;)$/.test(opener)) return 0;
  const closers = opener === "---" ? ["---", "..."] : [opener];
  return lines.findIndex((line, i) => i > 0 && closers.includes(trimEnd(line))) + 1;
}

class Scanner {
  readonly document: Container = {
    type: "document",
    marker: "",
    indent: 0,
    children: [],
    line: 0,
    followsBlank: false,
  };
  private readonly open = [this.document];
  /** How many of the open containers the current line belongs to. */
  private matched = 1;
  private leaf: Leaf | null = null;
  private fenceIndent = 0;
  private htmlEnd = BLANK_LINE;
  private followsBlank = false;
  private line = 0;

  scan(lines: readonly string[]): void {
    const frontMatter = lines.slice(0, frontMatterLength(lines));
    if (frontMatter.length > 0) this.addLeaf("front-matter", frontMatter);
    for (this.line = frontMatter.length; this.line < lines.length; this.line++) {
      const cursor = new LineCursor(lines[this.line]);
      this.matched = 1;
      while (this.matched < this.open.length && this.continues(this.open[this.matched], cursor))
        this.matched++;
      // A bare `>` is a blank line only inside its quote.
      if (this.open.findLastIndex(({ type }) => type === "quote") >= this.matched) this.followsBlank = false;
      if (this.matched === this.open.length && this.continuesLeaf(cursor, lines[this.line])) continue;
      if (cursor.isBlank) this.readBlankLine();
      else this.readBlocks(cursor);
    }
  }

  private continues(container: Container, cursor: LineCursor): boolean {
    if (container.type === "quote") return this.skipQuoteMarker(cursor);
    if (
      cursor.isBlank
        ? container.type === "item" && container.children.length === 0
        : cursor.indent < container.indent
    )
      return false;
    cursor.skipIndent(container.indent);
    return true;
  }

  private skipQuoteMarker(cursor: LineCursor): boolean {
    if (cursor.indent >= CODE_INDENT || cursor.text[0] !== ">") return false;
    cursor.skipMarker(1);
    cursor.skipIndent(1);
    return true;
  }

  /** Adds the line to an open block in which nothing else can start. */
  private continuesLeaf(cursor: LineCursor, written: string): boolean {
    const { leaf } = this;
    switch (leaf?.type) {
      case "fence":
        if (cursor.indent < CODE_INDENT && closesFence(cursor.text, leaf.marker)) {
          this.leaf = null;
          return true;
        }
        cursor.skipIndent(this.fenceIndent);
        break;
      case "indented":
        if (!cursor.isBlank && cursor.indent < CODE_INDENT) return false;
        cursor.skipIndent(CODE_INDENT);
        this.followsBlank = cursor.isBlank;
        break;
      case "html":
        if (cursor.isBlank && this.htmlEnd === BLANK_LINE) return false;
        if (this.htmlEnd.test(cursor.rest)) this.leaf = null;
        break;
      default:
        return false;
    }
    leaf.hasIndentedBlank ||= cursor.rest === "" && written.endsWith(" ");
    leaf.lines.push(cursor.rest);
    return true;
  }

  private readBlankLine(): void {
    this.open.length = this.matched;
    this.leaf = null;
    this.followsBlank = true;
  }

  private readBlocks(cursor: LineCursor): void {
    while (!cursor.isBlank) {
      const paragraph = this.leaf?.type === "paragraph" ? this.leaf : null;
      if (cursor.indent < CODE_INDENT) {
        const interrupted = this.matched === this.open.length ? paragraph : null;
        if ((interrupted && this.endsParagraph(interrupted, cursor)) || this.startsLeaf(cursor)) return;
        if (this.startsContainer(cursor, interrupted !== null)) continue;
      } else if (paragraph === null) {
        cursor.skipIndent(CODE_INDENT);
        this.leaf = this.addLeaf("indented", [cursor.rest]);
        return;
      }
      const isRow = this.matched === this.open.length && cursor.text.includes("|");
      if (this.leaf?.type === "table" && isRow) this.leaf.lines.push(cursor.rest);
      else if (paragraph && this.mayContinueParagraph(cursor)) paragraph.lines.push(cursor.rest);
      else this.leaf = this.addLeaf("paragraph", [cursor.rest]);
      return;
    }
  }

  /** Text needs no indentation to go on, except in an admonition. Quarto's `:::` ends a list. */
  private mayContinueParagraph({ text }: LineCursor): boolean {
    const left = this.open.slice(this.matched);
    return left.length === 0 || !(text.startsWith(":::") || left.some(({ type }) => type === "admonition"));
  }

  /** An underline makes a paragraph a heading, and a delimiter row makes it the head of a table. */
  private endsParagraph(paragraph: Leaf, { text }: LineCursor): boolean {
    const { children } = this.open[this.matched - 1];
    const { lines } = paragraph;
    if (UNDERLINE.test(text) && LINK_DEFINITION.test(lines[0])) {
      // A definition is no part of a heading, so these lines stay together as they are.
      lines.push(text);
    } else if (UNDERLINE.test(text)) {
      children[children.length - 1] = { ...paragraph, type: "heading", marker: text[0] === "=" ? "#" : "##" };
      this.leaf = null;
    } else if (lines.length === 1 && trim(lines[0])[0] === "|" && isDelimiterRow(text)) {
      children[children.length - 1] = this.leaf = { ...paragraph, type: "table", marker: text };
    } else {
      return false;
    }
    return true;
  }

  private startsLeaf({ text, rest, indent }: LineCursor): boolean {
    const fence = FENCE.exec(text)?.[0];
    const heading = HEADING.exec(text)?.[0];
    const htmlEnd = htmlBlockEnd(text, this.leaf?.type === "paragraph");
    if (fence) {
      this.leaf = this.addLeaf("fence", [], fence, trim(text.slice(fence.length)));
      this.fenceIndent = indent;
    } else if (heading) {
      this.addLeaf("heading", [trimEnd(text.slice(heading.length)).replace(/[ \t]#+$/, "")], heading);
    } else if (htmlEnd) {
      const html = this.addLeaf("html", [rest]);
      if (!htmlEnd.test(rest)) this.leaf = html;
      this.htmlEnd = htmlEnd;
    } else if (RULE.test(text)) {
      this.addLeaf("rule", []);
    } else {
      return false;
    }
    return true;
  }

  private startsContainer(cursor: LineCursor, inParagraph: boolean): boolean {
    const { text } = cursor;
    // As a constant, a pattern with Unicode classes would slow every start.
    const footnote = /^\[\^[\p{L}\p{N}_-]+\]:/u.exec(text)?.[0];
    if (this.skipQuoteMarker(cursor)) {
      this.addContainer("quote", ">", 0);
    } else if (ADMONITION.test(text)) {
      this.addContainer("admonition", trimEnd(text), CODE_INDENT);
      cursor.skipMarker(text.length);
    } else if (footnote) {
      this.addContainer("footnote", footnote, CODE_INDENT);
      cursor.skipMarker(footnote.length);
      cursor.skipIndent(Infinity);
    } else {
      return this.startsItem(cursor, inParagraph);
    }
    return true;
  }

  private startsItem(cursor: LineCursor, inParagraph: boolean): boolean {
    const { text, indent } = cursor;
    const marker = ITEM.exec(text)?.[0];
    if (marker === undefined) return false;
    // A sentence may wrap before `-` or `2024.`.
    if (inParagraph && (isBlank(text.slice(marker.length)) || (marker.length > 1 && parseInt(marker) !== 1)))
      return false;
    cursor.skipMarker(marker.length);
    const padding = cursor.isBlank || cursor.indent > CODE_INDENT ? 1 : cursor.indent;
    cursor.skipIndent(padding);
    const parent = this.open[this.matched - 1];
    if (parent.type !== "list" || parent.marker.at(-1) !== marker.at(-1))
      this.addContainer("list", marker, 0);
    this.addContainer("item", marker, indent + marker.length + padding);
    return true;
  }

  /** Closes what a new block ends, and returns its parent. */
  private closeFor({ type }: Block): Container {
    if (type !== "item" && this.open[this.matched - 1].type === "list") this.matched--;
    this.open.length = this.matched;
    this.leaf = null;
    this.followsBlank = false;
    return this.open[this.matched - 1];
  }

  private addContainer(type: Container["type"], marker: string, indent: number): void {
    const container: Container = {
      type,
      marker,
      indent,
      children: [],
      line: this.line,
      followsBlank: this.followsBlank,
    };
    this.closeFor(container).children.push(container);
    this.matched = this.open.push(container);
    // A level of a list is two containers.
    if (this.matched > 2 * MAX_NESTING + 1) throw new LimitError("nesting", this.line + 1);
  }

  private addLeaf(type: Leaf["type"], lines: string[], marker = "", info = ""): Leaf {
    const leaf: Leaf = {
      type,
      marker,
      info,
      lines,
      line: this.line,
      followsBlank: this.followsBlank,
      hasIndentedBlank: false,
    };
    this.closeFor(leaf).children.push(leaf);
    return leaf;
  }
}

export function scanBlocks(lines: readonly string[]): Container {
  const scanner = new Scanner();
  scanner.scan(lines);
  return scanner.document;
}
