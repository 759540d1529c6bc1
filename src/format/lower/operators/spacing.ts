/** Whether an infix operator has spaces around it. */
import { NO_GAP } from "../../../syntax/gap.js";
import { Kind } from "../../../syntax/kind.js";
import { tokenize } from "../../../syntax/lexer/lexer.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { firstToken, lastToken } from "../../../syntax/queries.js";
import { Context } from "../context.js";
import type { Lowering } from "../lowering.js";

export const hasSpaceAround = (operator: SyntaxNode, right: SyntaxNode): boolean =>
  operator.gap !== NO_GAP || right.gap !== NO_GAP;

/** The `2` of an expression that ends in `2e`. */
function coefficientOf(node: SyntaxNode): string {
  while (node.children.length > 0 && lastChild(node).children.length > 0) node = lastChild(node);
  return node.kind === Kind.Juxtaposition ? node.children[node.children.length - 2].text : "";
}

/** Whether the tokens would read differently without spaces: `a - -b`, `2e + 1`, `go! == x`, `k + ᶜx`. */
export function wouldFuse(left: SyntaxNode, operator: SyntaxNode, right: SyntaxNode): boolean {
  if (!hasSpaceAround(operator, right)) return false;
  const before = lastToken(left);
  const after = firstToken(right);
  // Julia reserves `..` followed by any operator.
  if (operator.text === ".." && after.kind !== Kind.Identifier && /^[^\w([{"']/.test(after.text)) return true;
  // A literal's own sign is a token to the lexer, and a closing quote would open a string.
  const first =
    before.kind === Kind.ClosingQuote || before.kind === Kind.Prime ? ")" : coefficientOf(left) + before.text;
  let end = first.length + operator.text.length;
  const { tokens } = tokenize(first + operator.text + after.text);
  if (operator.kind === Kind.Colon && (after.text === "<" || after.text === ">")) end = -1;
  const at = tokens.findIndex((token) => token.start === first.length && token.end === end);
  return at < 0 || tokens[at].kind === Kind.Invalid || tokens[at - 1].kind === Kind.Invalid;
}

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
  const isComparisonChain =
    to - from > 2 && children[from].kind >= Kind.ComparisonOp && children[from].kind <= Kind.WordOp;
  for (let i = from; i < to; i += 2) {
    const operator = children[i];
    const right = children[i + 1];
    const wanted = wantedSpacing(cx, operator, isComparisonChain ? Context.None : context);
    if (wanted ?? hasSpaceAround(operator, right)) return true;
    // A comment counts as a space, and in `[a #= c =# :b]` a space on one side only would part the operands.
    if (operator.gap.hasComment || wouldFuse(children[i - 1], operator, right)) return true;
  }
  return false;
}
