import { lastChild, type SyntaxNode } from "../../syntax/node.js";

/** The other form of each node whose rewrite depends on whether it fits, which only the layout knows. */
export class Alternatives {
  // Keyed by the last child, which stays the same when a later rewrite gives the node another gap.
  private readonly forms = new Map<SyntaxNode, () => SyntaxNode>();
  private readonly required = new Set<SyntaxNode>();
  private readonly measures = new Map<SyntaxNode, SyntaxNode>();

  /** `measured` is what must fit for the node to keep its form, if that is not the node itself. */
  offer(node: SyntaxNode, form: () => SyntaxNode, measured?: SyntaxNode): void {
    this.forms.set(lastChild(node), form);
    if (measured) this.measures.set(lastChild(node), measured);
  }

  /** The node takes this form whether it fits or not, but what holds it is laid out by the node as it is. */
  require(node: SyntaxNode, form: () => SyntaxNode): void {
    this.offer(node, form);
    this.required.add(lastChild(node));
  }

  isRequired(node: SyntaxNode): boolean {
    return this.required.has(lastChild(node));
  }

  measureOf(node: SyntaxNode): SyntaxNode | undefined {
    return this.measures.get(lastChild(node));
  }

  of(node: SyntaxNode): (() => SyntaxNode) | undefined {
    return this.forms.size > 0 ? this.forms.get(lastChild(node)) : undefined;
  }
}
