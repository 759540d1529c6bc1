/** Small questions about trees that several phases ask. */
import {
  isExpression,
  isGeneratorOrClause,
  isInfix,
  isLeaf,
  isMacroCall,
  isOpeningBracket,
  isPhrase,
  Kind,
} from "./kind.js";
import { lastChild, type SyntaxNode } from "./node.js";

/** The children that are not keywords, punctuation or operators. */
export const expressionsOf = (node: SyntaxNode): SyntaxNode[] =>
  node.children.filter((child) => isExpression(child.kind));

/** A node's children, where those that `isOpened` picks give way to their own. Those stand just before the closer. */
export function openedChildren(
  { children }: SyntaxNode,
  isOpened: (kind: Kind) => boolean,
): readonly SyntaxNode[] {
  return isOpened(children[children.length - 2].kind) ? opened(children, isOpened) : children;
}

/** The nodes, where those that `isOpened` picks give way to their children. This is much quicker than `flatMap`. */
export function opened(children: readonly SyntaxNode[], isOpened: (kind: Kind) => boolean): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (const child of children) {
    if (!isOpened(child.kind)) parts.push(child);
    else for (const part of child.children) parts.push(part);
  }
  return parts;
}

export function withoutParens(node: SyntaxNode): SyntaxNode {
  while (node.kind === Kind.Parens) node = node.children[1];
  return node;
}

export function firstToken(node: SyntaxNode): SyntaxNode {
  while (node.children.length > 0) node = node.children[0];
  return node;
}

export function lastToken(node: SyntaxNode): SyntaxNode {
  while (node.children.length > 0) node = lastChild(node);
  return node;
}

/** The index of a bracketed node's opening bracket: it follows the callee or type, if there is one. */
export function openerIndex(node: SyntaxNode): number {
  let index = 0;
  while (!isOpeningBracket(node.children[index].kind)) index++;
  return index;
}

/** Visits a node's tokens in order. */
export function forEachToken(node: SyntaxNode, visit: (token: SyntaxNode) => void): void {
  if (isLeaf(node.kind)) visit(node);
  else for (const child of node.children) forEachToken(child, visit);
}

/** `f(x)`, perhaps within parentheses, `::` and `where`: what may stand left of `=` in a definition. */
export function isSignature(node: SyntaxNode): boolean {
  for (;;) {
    if (node.kind === Kind.Where || node.kind === Kind.Declaration) node = node.children[0];
    else if (node.kind === Kind.Parens) node = node.children[1];
    else return node.kind === Kind.Call || isOperatorCall(node);
  }
}

/** `a + b`, `a < b`, `-a`: operators that call a function, unlike `&&`, `<:` and `::`. */
export function isOperatorCall(node: SyntaxNode): boolean {
  switch (node.kind) {
    case Kind.Infix:
    case Kind.Range:
    case Kind.Postfix:
      return true;
    case Kind.Comparison:
      return node.children.length === 3 && node.children[1].kind !== Kind.SubtypeOp;
    case Kind.Prefix: {
      const operator = node.children[0].kind;
      return operator !== Kind.SubtypeOp && operator !== Kind.DoubleColon && operator !== Kind.Ampersand;
    }
    default:
      return false;
  }
}

/** `a + b + c` is one call with three arguments, where `a - b - c` is two calls. */
export const isChainingOperator = (text: string): boolean =>
  text === "+" || text === "*" || text === "++" || text === "+%" || text === "*%";

/** An assignment with `=`, as opposed to `+=` or `.=`. Keyword arguments and short definitions are such. */
export const isPlainAssignment = (node: SyntaxNode): boolean =>
  node.kind === Kind.Assignment && node.children[1].kind === Kind.Equals;

/** `f(x) = …` */
export function isShortDefinition(node: SyntaxNode): boolean {
  return isPlainAssignment(node) && isSignature(node.children[0]);
}

/** The last part of a macro's name, without its `@`: "doc" for `@doc`, `Core.@doc` and `@Core.doc`. */
export function macroBaseName(name: SyntaxNode): string {
  return lastToken(name).text;
}

/** The name in a macro call, without its `@`: "Base.inline" for `Base.@inline` and `@Base.inline`. */
export function macroPath(call: SyntaxNode): string {
  let path = "";
  forEachToken(call.children[0], (token) => (path += token.kind === Kind.At ? "" : token.text));
  return path;
}

/** A call of Julia's own `@doc`, with or without parentheses. */
export const isDocMacroCall = (node: SyntaxNode): boolean =>
  isMacroCall(node.kind) && /^(?:Base\.|Core\.)?doc$/.test(macroPath(node));

/** In a struct or a function a docstring is no `Doc` node, only a string on the line above. */
export function followsDocstring(statement: SyntaxNode, previous: SyntaxNode | undefined): boolean {
  return (
    (previous?.kind === Kind.String || previous?.kind === Kind.StringMacro) && statement.gap.newlines === 1
  );
}

/** The expression that a node ends in, looking through operators. */
export function rightmostOperand(node: SyntaxNode): SyntaxNode {
  while (
    isInfix(node.kind) ||
    node.kind === Kind.Ternary ||
    node.kind === Kind.Where ||
    node.kind === Kind.Prefix ||
    node.kind === Kind.Interpolation ||
    node.kind === Kind.Quoted
  ) {
    node = lastChild(node);
  }
  return node;
}

/** Whether it would swallow what came next on its line, as `@m a` and `return a` swallow `, b`. `break` refuses it. */
export function isOpenEnded(node: SyntaxNode): boolean {
  let last = rightmostOperand(node);
  while (isGeneratorOrClause(last.kind)) last = rightmostOperand(lastChild(last));
  return last.kind === Kind.MacroCall || isPhrase(last.kind);
}

/** Whether it ends in an operator that a line break does not close, so that it needs a `;`: `i = :` or `@m a -`. */
export function endsInOpenOperator(statement: SyntaxNode): boolean {
  let parent = statement;
  let last = statement;
  while (last.children.length > 0) {
    parent = last;
    last = lastChild(last);
  }
  if (last.kind !== Kind.Operator) return false;
  return (
    last.text === ":" ||
    (parent.kind === Kind.MacroCall && parent.children.length > 2 && !/^\.?[!¬√∛∜]$/.test(last.text))
  );
}

/** The signature of `function (x)::T where {T}`, which names no function. */
export function isAnonymous(signature: SyntaxNode): boolean {
  let head = signature;
  while (head.kind === Kind.Where || head.kind === Kind.Declaration) head = head.children[0];
  return head.kind === Kind.Tuple;
}
