/** How a right side that stays on its operator's line is measured, and how its later lines move. */
import { type Doc, headOf, widthOf } from "../../../doc/node.js";
import { isCompound, isInfix, isUnary, Kind } from "../../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { isListLike } from "../categories.js";
import type { Lowering } from "../lowering.js";

function isMeasuredWhole(cx: Lowering, node: SyntaxNode): boolean {
  const { kind, children } = node;
  if (kind === Kind.Ternary) return cx.alternatives.of(node) === undefined;
  if (kind === Kind.Dot || kind === Kind.Juxtaposition) return cx.quirks.unspacedOperatorsReserveEverything;
  if (kind === Kind.DotCall) return cx.quirks.broadcastCallsAreOperators;
  if (isUnary(kind)) return children[1].kind !== Kind.Parens;
  if (kind === Kind.Comparison && children.length === 3) return children[1].text !== "in";
  return isInfix(kind) && kind !== Kind.Declaration;
}

/** How much of the right side must fit on the operator's line for it to stay there, or -1 for its first line. */
export function hugHead(cx: Lowering, right: SyntaxNode, doc: Doc): number {
  if (isMeasuredWhole(cx, right)) return widthOf(doc);
  return isCompound(right.kind) ? (cx.headerWidths.get(doc) ?? headOf(doc)) : -1;
}

function endsInList(cx: Lowering, node: SyntaxNode): boolean {
  const { kind } = node;
  if (kind === Kind.Prefix || kind === Kind.MacroCall || isInfix(kind))
    return endsInList(cx, lastChild(node));
  return kind === Kind.Where || kind === Kind.DotCall || (kind !== Kind.Do && isListLike(cx, node));
}

/** In YAS the items of `ok && f(a,⏎ b)` move under their real opener, but not those of `ok && return f(a,⏎ b)`. */
export const movesAsOneShape = (cx: Lowering, right: SyntaxNode): boolean =>
  cx.layout.lists === "aligned" && endsInList(cx, right);
