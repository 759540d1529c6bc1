import { Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { withoutParens } from "../../syntax/queries.js";
import { canBeEnclosed } from "../../syntax/spelling.js";
import { bracketed } from "./build.js";
import { needsParentheses } from "./surroundings.js";

/** `surround_whereop_typeparameters`: `where T` becomes `where {T}`. */
export function surroundTypeParameters(where: SyntaxNode): SyntaxNode {
  const [left, keyword, right] = where.children;
  if (right.kind === Kind.BracesCat || right.kind === Kind.Curly) return where;
  // `where ({T})` declares `T`, and `where {({T})}` does not.
  if (withoutParens(right).kind === Kind.Braces) return where;
  // In braces a line that starts with `<:` would be a row of its own.
  if (needsParentheses(right) || !canBeEnclosed(right)) return where;
  return branch(Kind.Where, [left, keyword, bracketed(Kind.Braces, right)]);
}
