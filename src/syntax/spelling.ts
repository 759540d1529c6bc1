/** Where Julia's reading hangs on a line break, a comma or a bracket that would elsewhere mean nothing. */
import { isMacroCall, isNumber, Kind } from "./kind.js";
import { Flag, lastChild, type SyntaxNode } from "./node.js";
import { endsInOpenOperator, isOpenEnded, lastToken, macroBaseName, withoutParens } from "./queries.js";

/** The `:` of `x[:]`. Only a closing token may follow it, so it cannot end a line outside parentheses. */
export const isLoneColon = ({ kind, text }: SyntaxNode): boolean => kind === Kind.Operator && text === ":";

export const endsInLoneColon = (node: SyntaxNode): boolean => isLoneColon(lastToken(node));

/** Whether the file's last statement ends like `i = :` or `@m a -`, so that not even a final line break may follow. */
export const mustEndFile = ({ children }: SyntaxNode): boolean =>
  children.length > 1 && endsInOpenOperator(children[children.length - 2]);

/** Whether an infix operator and a token that touches it were read otherwise before Julia 1.14: `a +%(b)` was `a + %(b)`. */
export const wasTwoOperators = ({ text }: SyntaxNode, next: SyntaxNode): boolean =>
  (next.kind === Kind.LeftParen || next.kind === Kind.LeftBrace) && text.length > 1 && /[-+*]%$/.test(text);

/** A string, even in parentheses, documents a statement on the next line. */
export const canBeDocstring = (statement: SyntaxNode): boolean =>
  withoutParens(statement).kind === Kind.String;

/** Whether it ends in `@doc "text"`, which documents the next line unless a `;` comes first. */
export function endsInOpenDocMacro(statement: SyntaxNode): boolean {
  for (let node = statement; node.children.length > 0; node = lastChild(node)) {
    const { kind, children } = node;
    if (kind === Kind.MacroCall && children.length === 2 && macroBaseName(children[0]) === "doc") return true;
  }
  return false;
}

/** Whether it reads the same with a bracket put around it. `{break}` is an error, and `{return a,}` has no end. */
export const canBeEnclosed = (node: SyntaxNode): boolean => !isOpenEnded(node) && !endsInLoneColon(node);

/** Whether a closing bracket must keep the line break before it if it has one, and must not get one otherwise. */
export const isPinned = (closer: SyntaxNode): boolean => (closer.flags & Flag.Pinned) !== 0;

/** The parentheses, tuple or block that a definition's signature starts with. */
function leadingParentheses(definition: SyntaxNode): SyntaxNode | undefined {
  if (definition.kind !== Kind.Function) return undefined;
  let node = definition.children[1];
  while (node.height > 0 && node.children[0].kind !== Kind.LeftParen) node = node.children[0];
  return node.height > 0 ? node : undefined;
}

/** Whether the `(…)` of `(f::F)(x) = …` would be a callee after `function` too. `(a, b)` and `(2)` would not. */
export function canBeCalleeAfterFunction(callee: SyntaxNode): boolean {
  if (callee.kind !== Kind.Parens) return false;
  return !isNumber(withoutParens(callee).kind) && (callee.flags & Flag.Comment) === 0;
}

/** `function (f::F⏎)(x)`, which defines a method since Julia 1.13, and none in 1.10 to 1.12. */
export function hasBrokenCallee(definition: SyntaxNode): boolean {
  const parens = leadingParentheses(definition);
  return parens !== undefined && isPinned(lastChild(parens)) && lastChild(parens).gap.newlines > 0;
}

/** Since Julia 1.12, `function ($x)` and `function (@m(x))` are refused as ambiguous without a comma. */
export function needsCommaAsOnlyParameter(parameter: SyntaxNode): boolean {
  const { kind } = withoutParens(parameter);
  return kind === Kind.Interpolation || kind === Kind.StringMacro || isMacroCall(kind);
}

/** An anonymous `function` whose only parameter lacks the comma that it needs since Julia 1.12. */
export function hasAmbiguousParameter(definition: SyntaxNode): boolean {
  const list = leadingParentheses(definition);
  return (
    list?.kind === Kind.Tuple && list.children.length === 3 && needsCommaAsOnlyParameter(list.children[1])
  );
}
