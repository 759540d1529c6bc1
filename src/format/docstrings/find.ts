import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { expressionsOf, forEachToken } from "../../syntax/queries.js";

function isDocMacro({ kind, children }: SyntaxNode): boolean {
  if (kind !== Kind.MacroCall && kind !== Kind.ParenMacroCall) return false;
  let name = "";
  forEachToken(children[0], (token) => (name += token.text));
  return /^(?:Base\.|Core\.)?doc$/.test(name.replace("@", ""));
}

/** The unprefixed strings that document something, in order. Runic's include the string of `@doc`. */
export function findDocstrings(root: SyntaxNode, withDocMacro: boolean): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  const visit = (node: SyntaxNode): void => {
    let docstring: SyntaxNode | undefined;
    if (node.kind === Kind.Doc) docstring = node.children[0];
    else if (withDocMacro && isDocMacro(node)) docstring = expressionsOf(node)[1];
    if (docstring?.kind === Kind.String) found.push(docstring);
    for (const child of node.children) if (child.height > 1 && child.kind !== Kind.String) visit(child);
  };
  visit(root);
  return found;
}
