/** The classes of constructs that layout rules speak of. */
import { isBracketed, isCompound, isMatrix, isQuotedText, Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import type { Lowering } from "./lowering.js";

export function isListLike({ quirks }: Lowering, { kind }: SyntaxNode): boolean {
  switch (kind) {
    case Kind.Do:
      return !quirks.doCallsAreBlocks;
    case Kind.DotCall:
      return !quirks.broadcastCallsAreOperators;
    case Kind.ParenBlock:
      return quirks.parenthesisedBlocksAreOneItem;
    case Kind.StringMacro:
      return quirks.hasTheOlderParser;
    case Kind.Hcat:
      return false;
    default:
      return isBracketed(kind) || kind === Kind.BareTuple || kind === Kind.MacroCall || kind === Kind.Import;
  }
}

/** `if`, a loop, `let`, `try`, `begin` or `quote`. */
export const isBlock = ({ quirks }: Lowering, { kind }: SyntaxNode): boolean =>
  isCompound(kind) || (kind === Kind.Do && quirks.doCallsAreBlocks);

/** A string or matrix that spans lines. */
export function isMultilineLiteral({ kind, flags }: SyntaxNode): boolean {
  if ((flags & Flag.SpansLines) === 0) return false;
  return isQuotedText(kind) || kind === Kind.StringMacro || (isMatrix(kind) && kind !== Kind.Hcat);
}
