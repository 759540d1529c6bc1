/**
 * `f(x) = y` and `function f(x) y end` may become each other. The signatures must be the same tree, which
 * rules out `f(x)::R where T`: only in the long form does that `where` belong to the method.
 */
import { Kind } from "../../../syntax/kind.js";
import { branch, emptyBranch, type SyntaxNode } from "../../../syntax/node.js";
import { isShortDefinition, isSignature } from "../../../syntax/queries.js";
import { type Allowance, isOpenOrOpened } from "../allowance.js";
import type { Comparison } from "../comparison.js";
import { Role, type Scope } from "../place.js";
import { isBareReturn, isIdentifier } from "../shapes.js";
import { compareStatements, statementsOf } from "../statements.js";

/** Not an anonymous function, and not `function f end`. */
const isLongDefinition = (node: SyntaxNode): boolean =>
  node.kind === Kind.Function && isSignature(node.children[1]);

const signatureOf = (definition: SyntaxNode): SyntaxNode =>
  definition.children[definition.kind === Kind.Function ? 1 : 0];

/** The statements of either form. A `begin` around all of them opens no scope, so it does not count. */
function bodyOf(definition: SyntaxNode): readonly SyntaxNode[] {
  const body = definition.children[2];
  let statements = body.kind === Kind.Block ? statementsOf(body) : [body];
  while (statements.length === 1 && statements[0].kind === Kind.Begin)
    statements = statementsOf(statements[0].children[1]);
  return statements;
}

const blockOf = (statements: readonly SyntaxNode[], definition: SyntaxNode): SyntaxNode =>
  statements.length > 0 ? branch(Kind.Block, statements) : emptyBranch(Kind.Block, definition.start);

/** The short form drops the `return` of its only statement. */
function compareWithShortBody(c: Comparison, before: SyntaxNode, after: SyntaxNode, scope: Scope): void {
  const olds = bodyOf(before);
  const news = bodyOf(after);
  const isReturnDropped = olds.length === 1 && olds[0].kind === Kind.Return && news[0]?.kind !== Kind.Return;
  if (!isReturnDropped) return compareStatements(c, before, olds, news, scope);
  const value = after.children[2];
  if (!isBareReturn(olds[0])) c.same(olds[0].children[1], value, scope);
  else if (!isIdentifier(value, "nothing")) c.fail(olds[0].start);
}

export const shortToLongFunctionDef: Allowance = {
  kinds: [Kind.Assignment],
  isActive: (settings, scope) =>
    (settings.short_to_long_function_def || settings.quirks.alwaysLengthensDefinitions) &&
    isOpenOrOpened(settings, scope),
  accepts(c, before, after, scope) {
    if (!isShortDefinition(before)) return false;
    // With both options, a definition can become long, lose its `begin`, and fit on one line after all.
    const isShortAgain = c.settings.long_to_short_function_def && isShortDefinition(after);
    if (!isShortAgain && !isLongDefinition(after)) return false;
    c.same(signatureOf(before), signatureOf(after), scope, Role.Signature);
    if (isShortAgain) compareWithShortBody(c, before, after, scope);
    else c.same(blockOf(bodyOf(before), before), blockOf(bodyOf(after), after), scope, Role.FunctionBody);
    return true;
  },
};

export const longToShortFunctionDef: Allowance = {
  kinds: [Kind.Function],
  isActive: (settings, scope) => settings.long_to_short_function_def && isOpenOrOpened(settings, scope),
  accepts(c, before, after, scope) {
    if (!isLongDefinition(before) || !isShortDefinition(after)) return false;
    c.same(signatureOf(before), signatureOf(after), scope, Role.Signature);
    compareWithShortBody(c, before, after, scope);
    return true;
  },
};
