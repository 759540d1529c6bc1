/** Whether an infix operator has spaces around it. */
import { hasSpaceAround, wouldFuse } from "../../../syntax/fusing.js";
import { isComparisonOperator, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { Context } from "../context.js";
import type { Lowering } from "../lowering.js";

const keepsAuthorsChoice = ({ kind, text }: SyntaxNode): boolean => kind === Kind.WordOp || text === "∈";

/** What the context asks for, or null to keep the author's choice. */
function wantedSpacing({ settings }: Lowering, operator: SyntaxNode, context: number): boolean | null {
  const { kind } = operator;
  if (kind === Kind.Colon || kind === Kind.DoubleColon) return false;
  if (operator.flags & Flag.Dotted && kind !== Kind.AssignOp && kind !== Kind.AndOp && kind !== Kind.OrOp)
    return true;
  if ((context & (Context.Type | Context.IndexSpacing | Context.TightOperators)) === 0) return null;
  if (keepsAuthorsChoice(operator)) return null;
  if (context & Context.Type && kind === Kind.SubtypeOp) return settings.whitespace_typedefs;
  if (context & Context.IndexSpacing) return settings.whitespace_ops_in_indices;
  return context & Context.TightOperators ? false : null;
}

/** The spacing that the operators from `from` up to `to` in `children` share. */
export function isSpaced(
  cx: Lowering,
  children: readonly SyntaxNode[],
  from: number,
  to: number,
  context: number,
): boolean {
  const isComparisonChain = to - from > 2 && isComparisonOperator(children[from].kind);
  for (let i = from; i < to; i += 2) {
    const operator = children[i];
    const right = children[i + 1];
    // JuliaFormatter takes `a <: (b)` for a call of `<:`.
    const isCall =
      operator.kind === Kind.SubtypeOp && [children[i - 1].kind, right.kind].includes(Kind.Parens);
    const wanted = isComparisonChain
      ? wantedSpacing(cx, operator, Context.None)
      : isCall && (context & Context.Type) === 0
        ? false
        : wantedSpacing(cx, operator, context);
    // JuliaFormatter counts a comment line above `a=b` as a space in it.
    if (wanted ?? (hasSpaceAround(operator, right) || (context & Context.Commented) !== 0)) return true;
    // A comment counts as a space, and in `[a #= c =# :b]` a space on one side only would part the operands.
    if (operator.gap.hasComment || wouldFuse(children[i - 1], operator, right)) return true;
  }
  return false;
}
