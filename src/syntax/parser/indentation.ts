import type { SyntaxNode } from "../node.js";
import { firstIndex } from "../regions.js";

export const startsLine = (node: SyntaxNode): boolean => node.gap.newlines > 0;

/** How far the line of each token is indented. It means nothing to Julia, but shows what the author meant. */
export class Indentation {
  private readonly widths: Int32Array;

  constructor(private readonly tokens: readonly SyntaxNode[]) {
    this.widths = new Int32Array(tokens.length);
    let width = 0;
    tokens.forEach((token, i) => {
      const { text } = token.gap;
      if (i === 0 || startsLine(token)) width = text.length - text.lastIndexOf("\n") - 1;
      this.widths[i] = width;
    });
  }

  atIndex(index: number): number {
    return this.widths[index];
  }

  /** For the line on which a node starts. */
  at(node: SyntaxNode): number {
    const index = firstIndex(this.tokens, ({ start }) => start >= node.start);
    return this.widths[Math.min(index, this.tokens.length - 1)];
  }
}
