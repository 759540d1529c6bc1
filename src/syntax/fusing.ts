/** Whether an operator can do without the spaces around it. */
import { NO_GAP } from "./gap.js";
import { Kind } from "./kind.js";
import { tokenize } from "./lexer/lexer.js";
import { Flag, lastChild, type SyntaxNode } from "./node.js";
import { firstToken, lastToken } from "./queries.js";
import { wasTwoOperators } from "./spelling.js";

export const hasSpaceAround = (operator: SyntaxNode, right: SyntaxNode): boolean =>
  operator.gap !== NO_GAP || right.gap !== NO_GAP;

/** The `2` of an expression that ends in `2e`. */
function coefficientOf(node: SyntaxNode): string {
  while (node.children.length > 0 && lastChild(node).children.length > 0) node = lastChild(node);
  return node.kind === Kind.Juxtaposition ? lastToken(node.children[node.children.length - 2]).text : "";
}

/** Whether the tokens would read differently without spaces: `a - -b`, `2e + 1`, `go! == x`, `k + ᶜx`. */
export function wouldFuse(left: SyntaxNode, operator: SyntaxNode, right: SyntaxNode): boolean {
  // A rewrite may have put another token first: `a∈b|>ᶜf` becomes `a∈ᶜf(b)`, and `(a)in.5` gains a zero.
  const isAsWritten = operator.end === right.start && operator.kind !== Kind.WordOp;
  if (isAsWritten && !hasSpaceAround(operator, right)) return false;
  const before = lastToken(left);
  const after = firstToken(right);
  // Julia reserves `..` followed by any operator.
  if (operator.text === ".." && after.kind !== Kind.Identifier && /^[^\w([{"']/.test(after.text)) return true;
  if (wasTwoOperators(operator, after)) return true;
  // Alone, a closing quote or a prime would open a literal.
  const first =
    before.kind === Kind.ClosingQuote || before.kind === Kind.Prime ? ")" : coefficientOf(left) + before.text;
  // `a :< b` is reported as a mistyped `<:`.
  if (operator.kind === Kind.Colon && (after.text === "<" || after.text === ">")) return true;
  const end = first.length + operator.text.length;
  const { tokens } = tokenize(first + operator.text + after.text);
  const at = tokens.findIndex((token) => token.start === first.length && token.end === end);
  return (
    at < 0 ||
    tokens[at].kind === Kind.Invalid ||
    tokens[at - 1].kind === Kind.Invalid ||
    (tokens[at].flags & Flag.Fragile) !== 0
  );
}
