import { isLeaf, Kind } from "../../src/syntax/kind.js";
import type { SyntaxNode } from "../../src/syntax/node.js";

/** The syntax tree, a node to a line, with each token's text. */
export function outline(root: SyntaxNode): string {
  const lines: string[] = [];
  const visit = (node: SyntaxNode, indentation: string): void => {
    lines.push(indentation + Kind[node.kind] + (isLeaf(node.kind) ? ` ${JSON.stringify(node.text)}` : ""));
    for (const child of node.children) visit(child, `${indentation}  `);
  };
  visit(root, "");
  return lines.join("\n");
}
