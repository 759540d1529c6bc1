/** Version 1 decides on the space beside a unary operator itself. */
import { isNumber, Kind } from "../../../syntax/kind.js";
import { tokenize } from "../../../syntax/lexer/lexer.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { firstToken, lastToken } from "../../../syntax/queries.js";

function firstBranch(node: SyntaxNode): SyntaxNode {
  while (node.children[0].children.length > 0) node = node.children[0];
  return node;
}

/** Whether an operator and its operand, in the order written, read the same without the space between them. */
export function canTouch(first: SyntaxNode, second: SyntaxNode): boolean {
  const [before, after] = [lastToken(first), firstToken(second)];
  if (second.gap.hasComment) return false;
  // Alone, a closing quote or a prime would open a literal.
  if (before.kind === Kind.ClosingQuote || before.kind === Kind.Prime) return true;
  // `-2` is one token, and `-(a, b)` a call with two arguments.
  if (isNumber(after.kind) && /^[-+]$/.test(first.text)) return false;
  if (after.kind === Kind.LeftParen && firstBranch(second).kind !== Kind.Parens) return false;
  return tokenize(before.text + after.text).tokens[0].end === before.text.length;
}

/** It fears that `$ᶜu` is an operator with a suffix, as `-ᶜu` is. */
export const looksLikeSuffix = (operand: SyntaxNode): boolean => firstToken(operand).text.startsWith("ᶜ");
