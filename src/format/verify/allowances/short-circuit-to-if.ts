/** `a && b` may become `if a; b end`, and `a || b` `if !(a); b end`, where nothing reads the value. */
import { isRebound } from "../../../syntax/bindings.js";
import { Kind } from "../../../syntax/kind.js";
import { branch, Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { type Allowance, isOpenOrOpened } from "../allowance.js";
import { Role } from "../place.js";
import { compareStatements, statementsOf } from "../statements.js";

const isNegation = (node: SyntaxNode): boolean => node.kind === Kind.Prefix && node.children[0].text === "!";

/** `a .&& b` works on arrays and is no control flow. */
const isBroadcast = ({ children }: SyntaxNode): boolean =>
  children.some((child, i) => i % 2 === 1 && child.flags & Flag.Dotted);

export const shortCircuitToIf: Allowance = {
  kinds: [Kind.And, Kind.Or],
  isActive: (settings, scope) => settings.short_circuit_to_if && isOpenOrOpened(settings, scope),
  accepts(c, before, after, scope, role) {
    const isPlainIf = after.kind === Kind.If && after.children.length === 4;
    if (!isPlainIf || role !== Role.Discarded || isBroadcast(before)) return false;
    const [, condition, body] = after.children;
    if (before.kind === Kind.Or && (!isNegation(condition) || isRebound(c.input.root, "!", before.start)))
      return false;
    const tests = before.children.slice(0, -2);
    const test = tests.length === 1 ? tests[0] : branch(before.kind, tests);
    c.same(test, before.kind === Kind.Or ? lastChild(condition) : condition, scope);
    compareStatements(c, before, [lastChild(before)], statementsOf(body), scope, Role.DiscardedBody);
    return true;
  },
};
