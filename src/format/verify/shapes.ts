/** Shapes that several allowances look for. */
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { expressionsOf, isOperatorCall, isPlainAssignment, withoutParens } from "../../syntax/queries.js";

export const isName = (node: SyntaxNode): boolean => node.kind === Kind.Identifier || node.kind === Kind.Var;

export const isIdentifier = (node: SyntaxNode, text: string): boolean =>
  node.kind === Kind.Identifier && node.text === text;

export const isBareReturn = (node: SyntaxNode): boolean =>
  node.kind === Kind.Return && node.children.length === 1;

export interface SoleArgumentCall {
  /** An expression, or a prefix operator's token. */
  readonly callee: SyntaxNode;
  readonly argument: SyntaxNode;
}

/** The parts of `f(x)`, `f.(x)` or `!(x)`, if it passes exactly one positional argument. */
export function soleArgumentCall(node: SyntaxNode): SoleArgumentCall | null {
  const isPrefixCall = node.kind === Kind.Prefix && isOperatorCall(node);
  if (!isPrefixCall && node.kind !== Kind.Call && node.kind !== Kind.DotCall) return null;
  const parts = isPrefixCall ? node.children : expressionsOf(node);
  if (parts.length !== 2) return null;
  const [callee, argument] = parts;
  const isKeyword = argument.kind === Kind.Parameters || isPlainAssignment(argument);
  return isKeyword || withoutParens(argument).kind === Kind.Splat ? null : { callee, argument };
}
