import { triviaOf } from "../../../syntax/gap.js";
import { isLeaf, isQuotedText } from "../../../syntax/kind.js";
import { Flag, gapStart, type SyntaxNode } from "../../../syntax/node.js";
import type { SyntaxTree } from "../../../syntax/tree.js";
import { splitLines, toLf } from "../../line-endings.js";
import type { Span } from "./spans.js";

/** A text as lines with their own endings, beside the tree of the same text with LF. */
export class Source {
  readonly lines: readonly string[];
  /** In the tree's text, with one more for the end. */
  readonly lineStarts = [0];

  constructor(
    readonly text: string,
    readonly tree: SyntaxTree,
  ) {
    this.lines = splitLines(text);
    for (const [i, line] of this.lines.entries())
      this.lineStarts.push(this.lineStarts[i] + toLf(line).length);
  }

  /** The span without the lines of a string or `#= =#` comment that reaches out of it. */
  shrink({ start, end }: Span): Span {
    while (start < end && startsInText(this.tree.root, this.lineStarts[start])) start++;
    while (start < end && startsInText(this.tree.root, this.lineStarts[end])) end--;
    return { start, end };
  }
}

function isInComment(node: SyntaxNode, offset: number): boolean {
  let at = gapStart(node);
  for (const piece of triviaOf(node.gap)) {
    if (piece.type === "block-comment" && at < offset && offset < at + piece.text.length) return true;
    at += piece.text.length;
  }
  return false;
}

function startsInText(node: SyntaxNode, lineStart: number): boolean {
  if (lineStart <= node.start) return isInComment(node, lineStart);
  if (isLeaf(node.kind) || isQuotedText(node.kind)) return true;
  if ((node.flags & Flag.LineBreakInText) === 0 && (node.flags & Flag.Comment) === 0) return false;
  const child = node.children.find(({ end }) => end > lineStart) ?? node.children.at(-1);
  return child !== undefined && startsInText(child, lineStart);
}
