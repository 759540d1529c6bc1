/** The classes of constructs that layout rules speak of. */
import { isMatrix, Kind } from "../../syntax/kind.js";
import { Flag, lastChild, type SyntaxNode } from "../../syntax/node.js";

/** `if`, `for`, `while`, `let` and `try` */
export const isControlFlow = (kind: Kind): boolean => kind >= Kind.If && kind <= Kind.Try;

/** Control flow, `begin` and `quote` */
export const isBlock = (kind: Kind): boolean => kind >= Kind.Begin && kind <= Kind.Try;

export function isListLike({ kind }: SyntaxNode): boolean {
  if (kind === Kind.Do) return true;
  if (kind === Kind.ParenBlock || kind === Kind.Hcat) return false;
  return (kind >= Kind.Call && kind <= Kind.BracesCat) || kind === Kind.BareTuple || kind === Kind.MacroCall;
}

export const isQuotedText = (kind: Kind): boolean => kind === Kind.String || kind === Kind.Command;

/** A string or matrix that spans lines. */
export function isMultilineLiteral({ kind, flags }: SyntaxNode): boolean {
  if ((flags & Flag.SpansLines) === 0) return false;
  return isQuotedText(kind) || kind === Kind.StringMacro || (isMatrix(kind) && kind !== Kind.Hcat);
}

/** Two operands or more, with operators between them. */
export const isInfix = (kind: Kind): boolean => kind >= Kind.Assignment && kind <= Kind.Lambda;

export const isUnary = (kind: Kind): boolean =>
  kind === Kind.Prefix || kind === Kind.Interpolation || kind === Kind.Postfix || kind === Kind.Splat;

/** The expression that a node ends in, looking through operators. */
export function rightmostOperand(node: SyntaxNode): SyntaxNode {
  while (
    isInfix(node.kind) ||
    node.kind === Kind.Ternary ||
    node.kind === Kind.Prefix ||
    node.kind === Kind.Quoted
  ) {
    node = lastChild(node);
  }
  return node;
}

/** Whether it would swallow what came next on its line, as `@m a` and `return a` swallow `, b`. */
export function isOpenEnded(node: SyntaxNode): boolean {
  let last = rightmostOperand(node);
  while (last.kind >= Kind.Generator && last.kind <= Kind.Iteration) last = rightmostOperand(lastChild(last));
  return last.kind === Kind.MacroCall || (last.kind >= Kind.Return && last.kind !== Kind.Jump);
}
