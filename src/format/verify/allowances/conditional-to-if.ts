/**
 * `a ? b : c ? d : e` may become `if`, `elseif` and `else`. Both are `if` expressions to a macro, but only
 * the second has blocks and `elseif`, so one that a macro like `@static` gets as its argument must stay.
 */
import { Kind } from "../../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { withoutParens } from "../../../syntax/queries.js";
import { type Allowance, isInspected } from "../allowance.js";
import type { Comparison } from "../comparison.js";
import type { Scope } from "../place.js";
import { compareStatements, statementsOf } from "../statements.js";
import { isSplice } from "./splices.js";

const otherwiseOf = (ternary: SyntaxNode): SyntaxNode => withoutParens(lastChild(ternary));

/** `clause` is an `If` or an `ElseIf`. */
function compareBranch(c: Comparison, ternary: SyntaxNode, clause: SyntaxNode, scope: Scope): void {
  if (ternary.kind !== Kind.Ternary || ternary.children.some(isSplice)) c.fail(ternary.start);
  c.same(ternary.children[0], clause.children[1], scope);
  compareStatements(c, ternary, [ternary.children[2]], statementsOf(clause.children[2]), scope);
}

export const conditionalToIf: Allowance = {
  kinds: [Kind.Ternary],
  isActive: (settings) => settings.conditional_to_if || settings.layout.ternaryLadder === "if",
  accepts(c, before, after, scope, role) {
    if (after.kind !== Kind.If || isInspected(c.settings, role)) return false;
    if (!c.settings.conditional_to_if && otherwiseOf(before).kind !== Kind.Ternary) return false;
    const clauses = after.children.slice(3, -1);
    const otherwise = clauses.pop();
    if (otherwise?.kind !== Kind.Else) return false;
    let ternary = before;
    compareBranch(c, ternary, after, scope);
    for (const clause of clauses) {
      ternary = otherwiseOf(ternary);
      compareBranch(c, ternary, clause, scope);
    }
    compareStatements(c, ternary, [lastChild(ternary)], statementsOf(lastChild(otherwise)), scope);
    return true;
  },
};
