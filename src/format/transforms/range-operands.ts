import { isOperatorExpression, Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { bracketed } from "./build.js";

/** `-n:n+1` becomes `(-n):(n+1)`. */
export function parenthesiseRangeOperands(range: SyntaxNode): SyntaxNode {
  if (!range.children.some((child) => isOperatorExpression(child.kind))) return range;
  return branch(
    Kind.Range,
    range.children.map((child) => (isOperatorExpression(child.kind) ? bracketed(Kind.Parens, child) : child)),
  );
}
