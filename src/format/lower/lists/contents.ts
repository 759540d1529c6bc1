import type { Doc } from "../../../doc/node.js";
import type { SyntaxNode } from "../../../syntax/node.js";

/** A list that has been lowered but not yet given its shape. */
export class ListContents {
  /** Callee, brackets, items, separators, comments and break points, in order. */
  readonly parts: Doc[] = [];
  /** The parts up to and including the opening bracket. */
  headLength = 0;
  /** Where each item is among the parts. */
  readonly itemIndices: number[] = [];
  /** It has no break points at its brackets. */
  isClosed = false;
  /** It is closed, but a line may start between its items, or after its `;`. */
  breaksInside = false;
  /** It must break, because of a comment or an item that spans lines. */
  isForced = false;
  /** The author broke it before its last item, and that is being kept. */
  isSpread = false;

  constructor(
    readonly node: SyntaxNode,
    readonly context: number,
    readonly hasBrackets: boolean,
  ) {}

  pushItem(doc: Doc): void {
    this.itemIndices.push(this.parts.length);
    this.parts.push(doc);
  }
}
