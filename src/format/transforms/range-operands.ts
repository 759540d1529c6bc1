import { Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { bracketed } from "./build.js";

function isOperatorExpression({ kind }: SyntaxNode): boolean {
  return (
    (kind >= Kind.Assignment && kind <= Kind.Lambda) ||
    kind === Kind.Prefix ||
    kind === Kind.Interpolation ||
    kind === Kind.Postfix
  );
}

/** `-n:n+1` becomes `(-n):(n+1)`. */
export function parenthesiseRangeOperands(range: SyntaxNode): SyntaxNode {
  if (!range.children.some(isOperatorExpression)) return range;
  return branch(
    Kind.Range,
    range.children.map((child) => (isOperatorExpression(child) ? bracketed(Kind.Parens, child) : child)),
  );
}
