import { lastChild, type SyntaxNode } from "../../syntax/node.js";

/** The other form of each node whose rewrite depends on whether it fits, which only the layout knows. */
export class Alternatives {
  // Keyed by the last child, which stays the same when a later rewrite gives the node another gap.
  private readonly forms = new Map<SyntaxNode, () => SyntaxNode>();
  private readonly required = new Set<SyntaxNode>();

  offer(node: SyntaxNode, form: () => SyntaxNode): void {
    this.forms.set(lastChild(node), form);
  }

  /** The node takes this form whether it fits or not, but what holds it is laid out by the node as it is. */
  require(node: SyntaxNode, form: () => SyntaxNode): void {
    this.offer(node, form);
    this.required.add(lastChild(node));
  }

  of(node: SyntaxNode): (() => SyntaxNode) | undefined {
    return this.forms.size > 0 ? this.forms.get(lastChild(node)) : undefined;
  }

  isRequired(node: SyntaxNode): boolean {
    return this.required.has(lastChild(node));
  }
}
