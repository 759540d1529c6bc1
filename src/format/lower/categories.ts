/** The classes of constructs that layout rules speak of. */
import { isMatrix, Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";

export function isListLike({ kind }: SyntaxNode): boolean {
  if (kind === Kind.Do) return true;
  if (kind === Kind.ParenBlock || kind === Kind.Hcat) return false;
  return (kind >= Kind.Call && kind <= Kind.BracesCat) || kind === Kind.BareTuple || kind === Kind.MacroCall;
}

export const isQuotedText = (kind: Kind): boolean => kind === Kind.String || kind === Kind.Command;

/** A string or matrix that spans lines. */
export function isMultilineLiteral({ kind, flags }: SyntaxNode): boolean {
  if ((flags & Flag.SpansLines) === 0) return false;
  return isQuotedText(kind) || kind === Kind.StringMacro || (isMatrix(kind) && kind !== Kind.Hcat);
}
