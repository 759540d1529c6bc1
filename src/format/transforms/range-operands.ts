import { isInfix, isUnary, Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { bracketed } from "./build.js";

const isOperatorExpression = ({ kind }: SyntaxNode): boolean => isInfix(kind) || isUnary(kind);

/** `-n:n+1` becomes `(-n):(n+1)`. */
export function parenthesiseRangeOperands(range: SyntaxNode): SyntaxNode {
  if (!range.children.some(isOperatorExpression)) return range;
  return branch(
    Kind.Range,
    range.children.map((child) => (isOperatorExpression(child) ? bracketed(Kind.Parens, child) : child)),
  );
}
