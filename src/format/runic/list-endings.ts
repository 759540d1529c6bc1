/** The commas and semicolons after a list's last item. */
import { isExpression, Kind } from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { isSignature, withoutParens } from "../../syntax/queries.js";
import { needsCommaAsOnlyParameter } from "../../syntax/spelling.js";
import type { Walk } from "./walk.js";

export const isSeparator = ({ kind }: SyntaxNode): boolean => kind === Kind.Comma || kind === Kind.Semicolon;

/** Whether a multi-line list must end in a comma. Calls and parameters are left as written. */
export function gainsComma({ kind }: SyntaxNode, owner: SyntaxNode | null): boolean {
  if (kind === Kind.Tuple) return owner === null;
  return kind === Kind.Vect || kind === Kind.Ref || kind === Kind.Braces || kind === Kind.Curly;
}

/** In `x -> return x` and `a && global b`, a comma would belong to the keyword. After `break` it is an error. */
function swallowsComma(item: SyntaxNode): boolean {
  for (let node = item; node.children.length > 0; node = lastChild(node)) {
    const { kind } = node;
    if (kind === Kind.Return) return node.children.length > 1;
    if (
      kind === Kind.Jump ||
      kind === Kind.Const ||
      kind === Kind.Scope ||
      kind === Kind.Import ||
      kind === Kind.Export
    )
      return true;
  }
  return false;
}

export function canTakeComma(walk: Walk, last: SyntaxNode): boolean {
  if (!isExpression(last.kind) || last.kind === Kind.Generator) return false;
  return !walk.searches.hasSpacedMacro(last) && !swallowsComma(last);
}

/** Whether `(x,) -> y` or `function (x,)` means the same without the comma. */
function isPlainParameter(item: SyntaxNode): boolean {
  const { kind } = withoutParens(item);
  return kind !== Kind.Tuple && kind !== Kind.ParenBlock && kind !== Kind.Where && !isSignature(item);
}

/** Whether only the separator after the item at `last` makes this a list: `(a,)`, `(a; b,)`, `(xs...;)`, `-(a,)`. */
function needsSeparator(
  list: SyntaxNode,
  owner: SyntaxNode | null,
  parts: readonly SyntaxNode[],
  open: number,
  last: number,
): boolean {
  if (list.kind !== Kind.Tuple && parts[0].kind !== Kind.Operator) return false;
  if (last === open) return true;
  if (parts[open + 1].kind === Kind.Semicolon) return false;
  for (let i = open + 1; i < last; i++) if (parts[i].kind === Kind.Comma) return false;
  if (owner === null) return true;
  const isLoneItem = last === open + 1;
  if (owner.kind === Kind.Function)
    return isLoneItem && (!isPlainParameter(parts[last]) || needsCommaAsOnlyParameter(parts[last]));
  return !isLoneItem || parts[last + 1].kind === Kind.Semicolon || !isPlainParameter(parts[last]);
}

/** How many of a list's parts before the closer stay. The others are separators that are dropped. */
export function keptLength(
  { isObserved }: Walk,
  list: SyntaxNode,
  owner: SyntaxNode | null,
  parts: readonly SyntaxNode[],
  open: number,
  isMultiLine: boolean,
): number {
  const all = parts.length - 1;
  let last = all - 1;
  while (isSeparator(parts[last])) last--;
  if (last === all - 1 || list.kind === Kind.BracesCat) return all;
  if (list.kind === Kind.ParenBlock) {
    // `(a;)` is a block only by its semicolon.
    if (last === open) return all;
    return parts[last - 1].kind === Kind.Semicolon ? last + 1 : last + 2;
  }
  // A macro or quote sees even a bare `;`, and only a macro can make sense of `;;`.
  if ((isObserved || list.kind === Kind.ParenMacroCall) && parts[all - 1].kind === Kind.Semicolon) return all;
  if (parts[all - 2].kind === Kind.Semicolon) return all;
  const keepsOne =
    (isMultiLine && parts[last + 1].kind === Kind.Comma) ||
    needsSeparator(list, isObserved && owner?.kind === Kind.Lambda ? null : owner, parts, open, last);
  return keepsOne ? last + 2 : last + 1;
}
