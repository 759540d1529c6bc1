/** The whitespace that starts lines, where it is no part of a string's value or of a comment. */
import { triviaOf } from "../../syntax/gap.js";
import { isClause, isOpeningBracket, isQuotedText, Kind } from "../../syntax/kind.js";
import { Flag, gapStart, type SyntaxNode } from "../../syntax/node.js";
import type { Region } from "../../syntax/regions.js";
import {
  commonIndentation,
  indentationEnd,
  isEscapedAt,
  isRaw,
  isTripleQuoted,
} from "../../syntax/string-value.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { findOffRegions } from "../parts/off-regions.js";

/** A construct that spans lines. */
export interface Holder {
  readonly node: SyntaxNode;
  readonly outer: Holder | null;
  /** That of the line on which it starts. Null if that line must stay as written. */
  readonly base: Indentation | null;
}

export interface Indentation extends Region {
  /** The innermost construct that started on an earlier line. Null at top level. */
  readonly holder: Holder | null;
}

export const widthOf = (line: Indentation | null): number => (line ? line.end - line.start : 0);

/** Their lines are placed by the construct that they are a part of. */
const isPartOfParent = (kind: Kind): boolean =>
  kind === Kind.Toplevel || kind === Kind.Block || kind === Kind.Parameters || isClause(kind);

class Finder {
  readonly found: Indentation[] = [];
  /** That of the line which has been reached. */
  private current: Indentation | null = null;
  private nextRegion = 0;

  constructor(
    private readonly source: string,
    private readonly offRegions: readonly Region[],
  ) {}

  /** Ask in source order. A region takes in the line of its `on` comment. */
  private isOff(offset: number): boolean {
    while (this.offRegions[this.nextRegion]?.end < offset) this.nextRegion++;
    return this.offRegions[this.nextRegion]?.start <= offset;
  }

  private add(start: number, end: number, holder: Holder | null): void {
    this.current = { start, end, holder };
    this.found.push(this.current);
  }

  startLine(start: number, holder: Holder | null): void {
    if (this.isOff(start)) this.current = null;
    else this.add(start, indentationEnd(this.source, start), holder);
  }

  inGap(node: SyntaxNode, holder: Holder | null): void {
    let offset = gapStart(node);
    for (const { type, text } of triviaOf(node.gap)) {
      offset += text.length;
      if (type === "newline") this.startLine(offset, holder);
      else if (text.includes("\n")) this.current = null;
    }
  }

  inNode(node: SyntaxNode, outer: Holder | null): void {
    if ((node.flags & Flag.SpansLines) === 0) return;
    if (node.height === 0 || node.kind === Kind.Verbatim) {
      this.current = null;
      return;
    }
    let holder = isPartOfParent(node.kind) ? outer : { node, outer, base: this.current };
    if (isQuotedText(node.kind)) return this.inLiteral(node, holder);
    for (const [i, child] of node.children.entries()) {
      if (i > 0 && child.gap.spansLines) this.inGap(child, holder);
      // A list starts at its opener, which a callee may have carried to a later line.
      if (isOpeningBracket(child.kind)) holder = { node, outer, base: this.current };
      this.inNode(child, holder);
    }
  }

  /** Julia drops what all lines of a triple-quoted string start with, and all of it after a `\`. */
  private inLiteral(literal: SyntaxNode, holder: Holder | null): void {
    // A lone CR ends a line too.
    const staysPut = this.isOff(literal.start) || literal.children.some(({ text }) => text.includes("\r"));
    const common = commonIndentation(literal).length;
    for (const part of literal.children) {
      if (part.kind === Kind.Interpolation) this.inNode(part, holder);
      for (let at = part.text.indexOf("\n"); at >= 0; at = part.text.indexOf("\n", at + 1)) {
        const start = part.start + at + 1;
        const isJoined = !isRaw(literal) && isEscapedAt(part.text, at);
        const end = indentationEnd(this.source, start);
        if (staysPut || !(isJoined || isTripleQuoted(literal))) this.current = null;
        else this.add(start, isJoined ? end : Math.min(end, start + common), holder);
      }
    }
  }
}

/** In source order, without those in `#! format: off` regions. */
export function indentationsOf(tree: SyntaxTree): Indentation[] {
  const finder = new Finder(tree.text, findOffRegions(tree));
  finder.startLine(0, null);
  finder.inGap(tree.root, null);
  finder.inNode(tree.root, null);
  return finder.found;
}
