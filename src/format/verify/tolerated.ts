/**
 * Spellings that Julia reads as one and the same expression, so that not even a macro can tell them apart.
 * The others are parentheses and separators (comparison.ts) and the spelling of literals (literals.ts).
 */
import { isOperatorToken, Kind } from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { expressionsOf, withoutParens } from "../../syntax/queries.js";
import type { Allowance } from "./allowance.js";
import { Role, roleOfChild, scopeInside } from "./place.js";
import { soleArgumentCall } from "./shapes.js";

const always = (): boolean => true;

/** `for x = xs`, `for x in xs` and `for x ∈ xs`, between which `always_for_in` chooses. */
const iterationSign: Allowance = {
  kinds: [Kind.Iteration],
  isActive: always,
  accepts(c, before, after, scope) {
    if (after.kind !== Kind.Iteration) return false;
    c.same(before.children[0], after.children[0], scope);
    c.same(before.children[2], after.children[2], scope);
    return true;
  },
};

/** `where T` and `where {T}`: the braces of `surround_whereop_typeparameters` only delimit the list. */
const whereBraces: Allowance = {
  kinds: [Kind.Where],
  isActive: always,
  accepts(c, before, after, scope, role) {
    if (after.kind !== Kind.Where) return false;
    const bound = before.children[2];
    const braces = after.children[2];
    if (withoutParens(bound).kind === Kind.Braces || braces.kind !== Kind.Braces) return false;
    c.same(before.children[0], after.children[0], scope, roleOfChild(before, 0, role));
    c.sameEach(bound, [bound], expressionsOf(braces), scope, Role.Item);
    return true;
  },
};

/** `@Module.name` and `Module.@name`. */
const macroSigil: Allowance = {
  kinds: [Kind.MacroName],
  isActive: always,
  accepts(c, before, after, scope) {
    const path = before.children[1];
    if (path.kind !== Kind.Dot || after.kind !== Kind.Dot || lastChild(after).kind !== Kind.MacroName)
      return false;
    c.same(path.children[0], after.children[0], scope);
    c.same(lastChild(path), lastChild(lastChild(after)), scope);
    return true;
  },
};

/** `@m a b` and `@m(a, b)`: a macro gets the same arguments. */
const macroParentheses: Allowance = {
  kinds: [Kind.MacroCall, Kind.ParenMacroCall],
  isActive: always,
  accepts(c, before, after, scope) {
    if (after.kind !== (before.kind === Kind.MacroCall ? Kind.ParenMacroCall : Kind.MacroCall)) return false;
    c.sameEach(before, expressionsOf(before), expressionsOf(after), scopeInside(before, scope), Role.Literal);
    return true;
  },
};

/** `-(x,)` and `-(x)`: a trailing comma turns a prefix operator into a call of the same function. */
const operatorCallComma: Allowance = {
  kinds: [Kind.Call, Kind.Prefix],
  isActive: always,
  accepts(c, before, after, scope) {
    if (after.kind !== (before.kind === Kind.Call ? Kind.Prefix : Kind.Call)) return false;
    const old = soleArgumentCall(before);
    const rewritten = soleArgumentCall(after);
    if (!old || !rewritten || old.callee.text !== rewritten.callee.text) return false;
    c.same(old.argument, rewritten.argument, scope);
    return true;
  },
};

/** The text of the dots that start an import's path, and the rest of its children. */
function splitLeadingDots({ children }: SyntaxNode): [dots: string, rest: readonly SyntaxNode[]] {
  let dots = "";
  let count = 0;
  while (isOperatorToken(children[count].kind)) dots += children[count++].text;
  return [dots, children.slice(count)];
}

/** `import . .A` and `import ..A`: only the number of dots counts. */
const relativeImportDots: Allowance = {
  kinds: [Kind.ImportPath],
  isActive: always,
  accepts(c, before, after, scope) {
    if (after.kind !== Kind.ImportPath || !isOperatorToken(before.children[0].kind)) return false;
    const [oldDots, olds] = splitLeadingDots(before);
    const [dots, news] = splitLeadingDots(after);
    if (dots !== oldDots) return false;
    c.sameEach(before, olds, news, scope);
    return true;
  },
};

export const TOLERATED: readonly Allowance[] = [
  iterationSign,
  whereBraces,
  macroSigil,
  macroParentheses,
  operatorCallComma,
  relativeImportDots,
];
