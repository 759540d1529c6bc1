/** Names that start a construct only before certain words. */
import { NO_GAP } from "../gap.js";
import { isOperatorToken, Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { startsLine } from "./indentation.js";
import { Mode, type Parser } from "./parser.js";

/** `mutable struct`, `abstract type` and `primitive type` */
export function startsTwoWordForm({ text }: SyntaxNode, second: SyntaxNode): boolean {
  if (second.gap.newlines > 0) return false;
  if (second.kind === Kind.StructKeyword) return text === "mutable";
  return (
    second.kind === Kind.Identifier && second.text === "type" && (text === "abstract" || text === "primitive")
  );
}

function startsStatement({ index, mode, token, previous: { kind } }: Parser): boolean {
  if (mode !== Mode.Statement) return false;
  if (index === 0 || kind === Kind.Semicolon || kind === Kind.BeginKeyword || kind === Kind.QuoteKeyword)
    return true;
  const continues =
    kind === Kind.Comma || (isOperatorToken(kind) && kind !== Kind.Prime && kind !== Kind.Ellipsis);
  return startsLine(token) && !continues;
}

/** `typegroup` is a keyword since Julia 1.14 and a name before, so what stands around it decides. */
export function startsTypeGroup(p: Parser): boolean {
  let distance = 1;
  while (p.ahead(distance).kind === Kind.Semicolon) distance++;
  const next = p.ahead(distance);
  const isBeforeType = next.kind === Kind.StructKeyword || startsTwoWordForm(next, p.ahead(distance + 1));
  const isBeforeEnd = next.kind === Kind.EndKeyword && p.nesting === 0;
  const isBeforeStatement =
    (next.kind === Kind.At || next.kind === Kind.OpeningQuote) && p.ahead(1).gap !== NO_GAP;
  if (!isBeforeType && !isBeforeEnd && !isBeforeStatement) return false;
  if (startsStatement(p)) return true;

  // Elsewhere the layout is the only clue, so it must stay. That of `@eval typegroup⏎    struct …` does by itself.
  const isKeyword =
    isBeforeType &&
    (p.peekSecond() === next.kind ||
      startsLine(p.token) ||
      p.previous.kind === Kind.LeftParen ||
      p.indentation.at(next) > p.indentation.at(p.token));
  if (!isKeyword || p.previous.kind !== Kind.Identifier) p.fragile(p.token);
  return isKeyword;
}
