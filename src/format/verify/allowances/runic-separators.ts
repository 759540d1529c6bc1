/** Separators that Runic removes although they show in the tree. */
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf, withoutParens } from "../../../syntax/queries.js";
import { type Allowance, isRunic } from "../allowance.js";
import { Role, Scope } from "../place.js";

const isActive: Allowance["isActive"] = (settings, scope) =>
  isRunic(settings) && (scope & Scope.Inspected) === 0;

function endsInBareSemicolon({ children }: SyntaxNode): boolean {
  const last = children[children.length - 2];
  return last.kind === Kind.Parameters && last.children.length === 1;
}

/** `f(x;)` may become `f(x)`. */
export const runicEmptyParameters: Allowance = {
  kinds: [Kind.Call, Kind.DotCall, Kind.Curly, Kind.Ref, Kind.Tuple, Kind.Vect, Kind.Braces],
  isActive,
  accepts(c, before, after, scope) {
    if (after.kind !== before.kind || !endsInBareSemicolon(before) || endsInBareSemicolon(after))
      return false;
    const kept = expressionsOf(before).slice(0, -1);
    // `(;)` is a named tuple, and `()` is not.
    if (before.kind === Kind.Tuple && kept.length === 0) return false;
    c.sameEach(before, kept, expressionsOf(after), scope, Role.Item);
    return true;
  },
};

/** `(x,) -> y` may become `(x) -> y`. In `((a, b),) -> y` the comma makes the pair one parameter. */
export const runicLambdaComma: Allowance = {
  kinds: [Kind.Lambda],
  isActive,
  accepts(c, before, after, scope) {
    if (after.kind !== Kind.Lambda) return false;
    const tuple = before.children[0];
    const parens = after.children[0];
    if (tuple.kind !== Kind.Tuple || parens.kind !== Kind.Parens) return false;
    const { kind } = withoutParens(parens);
    if (kind === Kind.Tuple || kind === Kind.ParenBlock) return false;
    const parameters = expressionsOf(tuple).slice(0, endsInBareSemicolon(tuple) ? -1 : undefined);
    c.sameEach(tuple, parameters, expressionsOf(parens), scope, Role.Item);
    c.same(before.children[2], after.children[2], scope);
    return true;
  },
};
