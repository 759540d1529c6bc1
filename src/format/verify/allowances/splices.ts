import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { withoutParens } from "../../../syntax/queries.js";

/** `$(parts...)` and `$($(parts...))` stand for any number of expressions, so it matters what holds them. */
export function isSplice(node: SyntaxNode): boolean {
  let operand = node;
  while (operand.kind === Kind.Interpolation) operand = withoutParens(operand.children[1]);
  return operand !== node && operand.kind === Kind.Splat;
}
