import type { Doc } from "../../../doc/node.js";
import type { Layout } from "../../../styles/layout.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { isBracketed } from "../../../syntax/kind.js";

export type ListShape = Layout["lists"];

/** A list that has been lowered but not yet given its shape. */
export class ListContents {
  /** Callee, brackets, items, separators, comments and break points, in order. */
  readonly parts: Doc[] = [];
  /** The parts up to and including the opening bracket. */
  headLength = 0;
  /** The items, and where each is among the parts. */
  readonly items: SyntaxNode[] = [];
  readonly itemIndices: number[] = [];
  readonly hasBrackets: boolean;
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
    readonly shape: ListShape,
  ) {
    this.hasBrackets = isBracketed(node.kind);
  }

  pushItem(item: SyntaxNode, doc: Doc): void {
    this.items.push(item);
    this.itemIndices.push(this.parts.length);
    this.parts.push(doc);
  }
}
