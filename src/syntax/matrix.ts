import { NO_GAP } from "./gap.js";
import { isExpression, Kind } from "./kind.js";
import { lastChild, type SyntaxNode } from "./node.js";
import { openerIndex } from "./queries.js";

export interface MatrixContents {
  /** Elements and `Row`s. */
  readonly items: SyntaxNode[];
  /**
   * The dimension of the separator after each item: how many `;`, or 1 for a line break alone, and 0
   * if nothing follows the last item. With no items, it holds the count for `[;;]`.
   */
  readonly dimensions: number[];
}

/** The structure of a `Vcat`, `Ncat` or `BracesCat`. */
export function matrixContents(matrix: SyntaxNode): MatrixContents {
  const items: SyntaxNode[] = [];
  const dimensions = [0];
  for (const child of matrix.children.slice(openerIndex(matrix) + 1)) {
    const last = dimensions.length - 1;
    if (child.kind === Kind.Semicolon) dimensions[last]++;
    if (!isExpression(child.kind)) continue;
    if (items.length > 0) {
      dimensions[last] ||= 1;
      dimensions.push(0);
    }
    items.push(child);
  }
  return { items, dimensions };
}

/** In `[a -]` the `-` is a value only while it touches the bracket. */
export function endsInTouchingOperator(matrix: SyntaxNode): boolean {
  const last = matrix.children[matrix.children.length - 2];
  return (
    (last.kind === Kind.Row ? lastChild(last) : last).kind === Kind.Operator &&
    lastChild(matrix).gap === NO_GAP
  );
}
