/** Which function bodies get an explicit `return`. */
import { isClause, isExpression, isLeaf, Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import { isChainingOperator, isOperatorCall } from "../../syntax/queries.js";
import type { Walk } from "./walk.js";

export enum MissingReturn {
  None,
  /** In front of the last statement. */
  Before,
  /** On a line of its own, after a loop. */
  After,
}

const THROWING_NAME = /throw|error/;

const NEVER_RETURNED: ReadonlySet<Kind> = new Set([
  Kind.Const,
  Kind.Struct,
  Kind.Abstract,
  Kind.Primitive,
  Kind.Module,
  Kind.TypeGroup,
  Kind.Verbatim,
  Kind.Import,
  Kind.Export,
  Kind.Jump,
  Kind.ParenBlock,
  Kind.Braces,
  Kind.BracesCat,
  Kind.Ncat,
  Kind.Char,
  Kind.Splat,
  Kind.Interpolation,
]);

const isReturn = ({ kind }: SyntaxNode): boolean => kind === Kind.Return;

const lastStatement = (body: SyntaxNode): SyntaxNode | undefined =>
  body.children.findLast((child) => isExpression(child.kind));

/** The bodies of a construct and of its clauses. */
function bodiesOf(form: SyntaxNode): SyntaxNode[] {
  return form.children.flatMap((child) => {
    if (child.kind === Kind.Block) return child;
    return isClause(child.kind) ? bodiesOf(child) : [];
  });
}

/** A `return` as a direct statement or macro argument. Deeper ones do not count. */
function hasReturn(node: SyntaxNode): boolean {
  switch (node.kind) {
    case Kind.Return:
      return true;
    case Kind.If:
    case Kind.Try:
    case Kind.Let:
    case Kind.Begin:
      return bodiesOf(node).some((body) => body.children.some(isReturn));
    case Kind.MacroCall:
    case Kind.ParenMacroCall:
      return node.children.some(hasReturn);
    default:
      return false;
  }
}

/** What stands first in a call, which for an operator is its left operand. Null if the node is no call. */
function calleeEnd(node: SyntaxNode): number | null {
  const { kind, children } = node;
  if (kind === Kind.Call || kind === Kind.Range || kind === Kind.Postfix) return children[0].end;
  if (kind === Kind.Prefix || !isOperatorCall(node)) return null;
  let at = children.length - 2;
  const { text, flags } = children[at];
  if (flags & Flag.Dotted) return null;
  // `a - b + c + d` is one call of `+`, with `a - b` first.
  if (isChainingOperator(text)) while (at > 1 && children[at - 2].text === text) at -= 2;
  return children[at - 1].end;
}

/** Whether it is a call that is named like `throw` or `error`. */
function isThrowingCall(source: string, node: SyntaxNode): boolean {
  const end = isLeaf(node.kind) ? null : calleeEnd(node);
  return end !== null && THROWING_NAME.test(source.slice(node.start, end));
}

/** Whether every way through an expression ends in such a call. */
function seemsToThrow(source: string, node: SyntaxNode | undefined): boolean {
  if (node === undefined) return false;
  const { kind, children } = node;
  if (kind === Kind.Ternary) return seemsToThrow(source, children[2]) && seemsToThrow(source, children[4]);
  const isComplete = kind === Kind.If && children[children.length - 2].kind === Kind.Else;
  if (isComplete || kind === Kind.Begin || kind === Kind.Let) {
    return bodiesOf(node).every((body) => seemsToThrow(source, lastStatement(body)));
  }
  return isThrowingCall(source, node);
}

export function missingReturn({ editor, quirks }: Walk, body: SyntaxNode): MissingReturn {
  const last = lastStatement(body);
  if (last === undefined || body.children.some(isReturn)) return MissingReturn.None;
  if (last.kind === Kind.For || last.kind === Kind.While) return MissingReturn.After;
  const throws = quirks.returnsBeforeThrowingBranches ? isThrowingCall : seemsToThrow;
  const isLeftAlone = NEVER_RETURNED.has(last.kind) || hasReturn(last) || throws(editor.source, last);
  return isLeftAlone ? MissingReturn.None : MissingReturn.Before;
}
