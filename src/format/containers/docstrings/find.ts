import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf, isDocMacroCall } from "../../../syntax/queries.js";

const NONE: readonly SyntaxNode[] = [];

/** What stands where a docstring would. A struct can have one before each field. */
function docstringsIn(node: SyntaxNode, withDocMacro: boolean): readonly SyntaxNode[] {
  if (node.kind === Kind.Doc) return [node.children[0]];
  if (node.kind === Kind.Struct) return expressionsOf(node.children[node.children.length - 2]).slice(0, -1);
  return withDocMacro && isDocMacroCall(node) ? expressionsOf(node).slice(1, 2) : NONE;
}

/** The unprefixed strings that document something, in order. Runic's include the string of `@doc`. */
export function findDocstrings(root: SyntaxNode, withDocMacro: boolean): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  const visit = (node: SyntaxNode): void => {
    for (const child of docstringsIn(node, withDocMacro)) if (child.kind === Kind.String) found.push(child);
    for (const child of node.children) if (child.height > 1 && child.kind !== Kind.String) visit(child);
  };
  visit(root);
  return found.sort((a, b) => a.start - b.start);
}
