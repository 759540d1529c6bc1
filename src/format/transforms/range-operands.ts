import type { Settings } from "../../styles/settings.js";
import { isExpression, isOperatorExpression, isValueToken, Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { bracketed } from "./build.js";

const isOperation = ({ kind }: SyntaxNode): boolean => isOperatorExpression(kind);

/** What JuliaFormatter 1 takes for a literal or a list. */
const PLAIN_OPERANDS = [
  Kind.String,
  Kind.Command,
  Kind.Var,
  Kind.Call,
  Kind.Curly,
  Kind.Ref,
  Kind.Tuple,
  Kind.Vect,
  Kind.Braces,
  Kind.Parens,
  Kind.ParenBlock,
  Kind.Comprehension,
  Kind.Vcat,
  Kind.Ncat,
  Kind.BracesCat,
  Kind.MacroCall,
  Kind.ParenMacroCall,
];

const isComposite = ({ kind }: SyntaxNode): boolean =>
  isExpression(kind) && !isValueToken(kind) && !PLAIN_OPERANDS.includes(kind);

/** `-n:n+1` becomes `(-n):(n+1)`. */
export function parenthesiseRangeOperands(range: SyntaxNode, settings: Settings): SyntaxNode {
  const followsSpacing = settings.quirks.rangeOperandsFollowIndexSpacing;
  if (followsSpacing && !settings.whitespace_ops_in_indices) return range;
  const getsParens = followsSpacing ? isComposite : isOperation;
  if (!range.children.some(getsParens)) return range;
  return branch(
    Kind.Range,
    range.children.map((child) => (getsParens(child) ? bracketed(Kind.Parens, child) : child)),
  );
}
