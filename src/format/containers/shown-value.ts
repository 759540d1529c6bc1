/** A cell, an input at the REPL and a doctest show the value of their last statement. */
import { Kind } from "../../syntax/kind.js";
import { lastToken } from "../../syntax/queries.js";
import type { SyntaxTree } from "../../syntax/tree.js";

/** A final `;` hides the value. */
export function endsInSemicolon({ root }: SyntaxTree): boolean {
  const last = root.children.at(-2);
  return last !== undefined && lastToken(last).kind === Kind.Semicolon;
}
