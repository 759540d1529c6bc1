/** When two expressions that touch are a product, as in `2x` and `(a + b)c`. */
import { isBlockForm, isKeyword, isNumber, isOperatorToken, isPhrase, Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { withoutParens } from "../queries.js";
import { Mode, type Parser } from "./parser.js";

const isRadical = (token: SyntaxNode): boolean => token.kind === Kind.PrefixOp && /^[√∛∜]/.test(token.text);

const isSigil = (text: string): boolean => text === "$" || text === "::" || text.startsWith("&");

/** Blocks, quotes, keyword phrases and what is built with `$`, `&` or `::` are no coefficients, in parentheses or not. */
function canBeCoefficient({ kind, text, children }: SyntaxNode): boolean {
  switch (kind) {
    case Kind.Quoted:
    case Kind.ParenBlock:
    case Kind.Interpolation:
    case Kind.Declaration:
      return false;
    case Kind.Operator:
      return !isSigil(text);
    case Kind.Prefix:
      return !isSigil(children[0].text);
    default:
      return !isBlockForm(kind) && !isPhrase(kind);
  }
}

export function continuesJuxtaposition(p: Parser, previous: SyntaxNode): boolean {
  const { kind, text } = p.token;
  if (!p.touches() || p.closes(kind) || kind === Kind.Char) return false;
  if (isOperatorToken(kind) && !isRadical(p.token)) return false;
  const before = withoutParens(previous);
  if (!isNumber(before.kind) && (isNumber(kind) || kind === Kind.At || !canBeCoefficient(before)))
    return false;
  if (before.kind === Kind.String) p.fail("put a space or an operator after this string", previous);
  if (kind === Kind.OpeningQuote && text[0] === '"') p.fail("put a space or an operator before this string");
  // `x[2end ÷ 3]`
  const isBound = (p.mode & Mode.InIndex) !== 0 && (kind === Kind.EndKeyword || kind === Kind.BeginKeyword);
  return isBound || !isKeyword(kind);
}
