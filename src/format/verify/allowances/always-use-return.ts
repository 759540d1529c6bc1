/** The last statement of a function may gain a `return`. */
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { type Allowance, isOpenOrOpened, isRunic } from "../allowance.js";
import type { Comparison } from "../comparison.js";
import { Role, Scope } from "../place.js";
import { isBareReturn } from "../shapes.js";
import { compareStatements, statementsOf } from "../statements.js";
import { isSplice } from "./splices.js";

function acceptsReturn(c: Comparison, before: SyntaxNode, after: SyntaxNode, scope: Scope): boolean {
  const olds = statementsOf(before);
  const news = statementsOf(after);
  const result = olds.at(-1);
  const added = news.at(-1);
  if (!result || result.kind === Kind.Return || isSplice(result) || added?.kind !== Kind.Return) return false;
  // A loop's value is `nothing`, as is that of a bare `return` after it.
  const isLoop = result.kind === Kind.For || result.kind === Kind.While;
  if (isBareReturn(added) && !(isLoop && isRunic(c.settings))) return false;
  compareStatements(c, before, olds, [...news.slice(0, -1), ...added.children.slice(1)], scope);
  return true;
}

export const alwaysUseReturn: Allowance = {
  kinds: [Kind.Block],
  isActive: (settings, scope) =>
    settings.always_use_return && !isRunic(settings) && isOpenOrOpened(settings, scope),
  accepts: (c, before, after, scope, role) =>
    (role === Role.FunctionBody || role === Role.DoBody) && acceptsReturn(c, before, after, scope),
};

/** Runic's rule leaves out `do` blocks, and reaches into quotes and the macros it knows. */
export const runicReturn: Allowance = {
  kinds: [Kind.Block],
  isActive: (settings, scope) =>
    settings.always_use_return && isRunic(settings) && (scope & Scope.UnknownMacro) === 0,
  accepts: (c, before, after, scope, role) =>
    role === Role.FunctionBody && acceptsReturn(c, before, after, scope),
};
