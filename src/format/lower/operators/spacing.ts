/** Whether an infix operator has spaces around it. */
import { hasSpaceAround, wouldFuse } from "../../../syntax/fusing.js";
import { isComparisonOperator, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { Context } from "../context.js";
import { spacingInPlace } from "../earlier/tight-places.js";
import type { Lowering } from "../lowering.js";

const keepsAuthorsChoice = ({ kind, text }: SyntaxNode): boolean => kind === Kind.WordOp || text === "∈";

/** `x^2` and `$a$b` read best without spaces, so `whitespace_around_operators` adds none. */
const isCompact = ({ kind, text }: SyntaxNode): boolean =>
  (kind === Kind.PowerOp && text !== ".^") || kind === Kind.Dollar;

function isNeverSpaced({ quirks }: Lowering, operator: SyntaxNode): boolean {
  const { kind, text } = operator;
  if (kind === Kind.Colon || kind === Kind.DoubleColon) return true;
  return (quirks.neverSpacesPowers && isCompact(operator)) || (quirks.neverSpacesRationals && text === "//");
}

/** What the context asks for, or null if it does not mind. */
function spacingInContext(
  { settings }: Lowering,
  left: SyntaxNode,
  operator: SyntaxNode,
  right: SyntaxNode,
  context: number,
): boolean | null {
  const { kind } = operator;
  if (operator.flags & Flag.Dotted && kind !== Kind.AssignOp && kind !== Kind.AndOp && kind !== Kind.OrOp)
    return true;
  if (kind === Kind.SubtypeOp && context & Context.Type) return settings.whitespace_typedefs;
  // JuliaFormatter takes `a <: (b)` for a call of `<:`.
  if (kind === Kind.SubtypeOp && (left.kind === Kind.Parens || right.kind === Kind.Parens)) return false;
  if ((context & (Context.IndexSpacing | Context.TightOperators)) === 0 || keepsAuthorsChoice(operator))
    return null;
  return context & Context.IndexSpacing ? settings.whitespace_ops_in_indices : false;
}

/** JuliaFormatter counts a comment line above `a=b` as a space in it. */
function isSpacedAnyway(
  { settings }: Lowering,
  operator: SyntaxNode,
  right: SyntaxNode,
  context: number,
): boolean {
  if (hasSpaceAround(operator, right) || context & Context.Commented) return true;
  return settings.whitespace_around_operators && !isCompact(operator);
}

/** The spacing that the operators from `from` up to `to` in `children` share. */
export function isSpaced(
  cx: Lowering,
  children: readonly SyntaxNode[],
  from: number,
  to: number,
  context: number,
): boolean {
  const { hasTightPlaces } = cx.quirks;
  const isComparisonChain = to - from > 2 && isComparisonOperator(children[from].kind);
  for (let i = from; i < to; i += 2) {
    const left = children[i - 1];
    const operator = children[i];
    const right = children[i + 1];
    let wanted: boolean | null = false;
    if (!isNeverSpaced(cx, operator)) {
      wanted = hasTightPlaces
        ? spacingInPlace(cx, left, operator, right, context)
        : spacingInContext(cx, left, operator, right, isComparisonChain ? Context.None : context);
    }
    if (wanted ?? isSpacedAnyway(cx, operator, right, context)) return true;
    // A comment counts as a space, and in `[a #= c =# :b]` a space on one side only would part the operands.
    if (operator.gap.hasComment || wouldFuse(left, operator, right)) return true;
  }
  return false;
}
