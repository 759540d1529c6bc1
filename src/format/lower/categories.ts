/** The classes of constructs that layout rules speak of. */
import { isBracketed, isMatrix, isQuotedText, Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";

export function isListLike({ kind }: SyntaxNode): boolean {
  if (kind === Kind.Do || kind === Kind.Import) return true;
  if (kind === Kind.ParenBlock || kind === Kind.Hcat) return false;
  return isBracketed(kind) || kind === Kind.BareTuple || kind === Kind.MacroCall;
}

/** A string or matrix that spans lines. */
export function isMultilineLiteral({ kind, flags }: SyntaxNode): boolean {
  if ((flags & Flag.SpansLines) === 0) return false;
  return isQuotedText(kind) || kind === Kind.StringMacro || (isMatrix(kind) && kind !== Kind.Hcat);
}
