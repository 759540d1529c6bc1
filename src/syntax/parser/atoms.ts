/** Names, literals, quoted symbols and anything in brackets. */
import { NO_GAP } from "../gap.js";
import { isKeyword, isOperatorToken, isValueToken, Kind } from "../kind.js";
import { Flag, type SyntaxNode } from "../node.js";
import { parseArray } from "./arrays.js";
import { parseParenthesised } from "./brackets.js";
import { parseMacroCall, parseMacroName } from "./macros.js";
import { Mode, type Parser } from "./parser.js";

/** Operators that are syntax and not functions, so that they can be quoted but are not values. */
export function isSyntacticOperator(kind: Kind): boolean {
  switch (kind) {
    case Kind.Equals:
    case Kind.AssignOp:
    case Kind.Question:
    case Kind.OrOp:
    case Kind.AndOp:
    case Kind.Ellipsis:
    case Kind.LambdaArrow:
    case Kind.Period:
      return true;
    default:
      return false;
  }
}

export const isWord = (kind: Kind): boolean =>
  isKeyword(kind) || kind === Kind.WordOp || kind === Kind.WhereKeyword;

function parseInterpolation(p: Parser): SyntaxNode {
  const dollar = p.take();
  if (p.token.kind !== Kind.LeftParen) {
    return p.node(Kind.Interpolation, [dollar, isWord(p.token.kind) ? p.takeAs(Kind.Identifier) : p.take()]);
  }
  const parens = parseParenthesised(p, false);
  if (parens.children.length === 2) {
    p.report("`$( )` needs an expression", parens);
  } else if (parens.kind !== Kind.Parens || parens.children[1].kind === Kind.Generator) {
    p.report("`$( )` holds one expression: add another pair of parentheses", parens);
  }
  return p.node(Kind.Interpolation, [dollar, parens]);
}

export function parseString(p: Parser): SyntaxNode {
  const opener = p.take();
  const children = [opener];
  while (p.token.kind !== Kind.ClosingQuote) {
    if (p.token.kind === Kind.StringText) children.push(p.take());
    else if (p.token.kind === Kind.Dollar) children.push(parseInterpolation(p));
    else p.expected(opener.text);
  }
  children.push(p.take());
  return p.node(opener.text[0] === "`" ? Kind.Command : Kind.String, children.slice());
}

function parseName(p: Parser): SyntaxNode {
  const name = p.take();
  if (p.token.kind !== Kind.OpeningQuote || name.text !== "var" || !p.touches() || p.token.text !== '"')
    return name;
  const node = p.node(Kind.Var, [name, parseString(p)]);
  const next = p.token.kind;
  if (p.touches() && (isValueToken(next) || isKeyword(next))) p.fail('a `var"…"` name takes no suffix');
  return node;
}

function parseColon(p: Parser): SyntaxNode {
  const second = p.peekSecond();
  const quotesKeyword = isKeyword(second) && p.ahead(1).gap === NO_GAP;
  if (p.endsOperand(second) && !quotesKeyword) return p.takeAs(Kind.Operator);
  const colon = p.take();
  if (!p.touches()) p.fail("remove the space after this `:`, or put it in parentheses", colon);
  const outer = p.mode;
  p.mode &= ~Mode.InIndex;
  p.descend();
  const quoted = parseAnyName(p);
  p.depth--;
  p.mode = outer;
  return p.node(Kind.Quoted, [colon, quoted]);
}

/** An atom in a place where any keyword or operator is a name: after `:`, `.` or `@`. */
export function parseAnyName(p: Parser): SyntaxNode {
  const { kind } = p.token;
  if (isWord(kind)) return p.takeAs(Kind.Identifier);
  if (isOperatorToken(kind) && kind !== Kind.Colon) return p.takeAs(Kind.Operator);
  return kind === Kind.LeftParen ? parseParenthesised(p, true) : parseAtom(p);
}

export function parseAtom(p: Parser): SyntaxNode {
  p.skipLineBreaks();
  const { kind } = p.token;
  if (kind === Kind.Identifier) return parseName(p);
  if (isValueToken(kind)) return p.take();
  switch (kind) {
    case Kind.LeftParen:
      return parseParenthesised(p, false);
    case Kind.LeftBracket:
    case Kind.LeftBrace:
      return parseArray(p, null);
    case Kind.OpeningQuote:
      return parseString(p);
    case Kind.Colon:
      return parseColon(p);
    case Kind.At:
      return parseMacroCall(p, parseMacroName(p, true));
    case Kind.WordOp:
    case Kind.WhereKeyword:
      return p.takeAs(Kind.Identifier);
    case Kind.BeginKeyword:
    case Kind.EndKeyword:
      return p.mode & Mode.InIndex ? p.takeAs(Kind.Identifier) : p.expected("an expression");
    default: {
      // `≔` has the precedence of an assignment, but is an ordinary function.
      const isValue = isOperatorToken(kind) && (!isSyntacticOperator(kind) || isUnicodeAssignment(p.token));
      return isValue ? p.takeAs(Kind.Operator) : p.expected("an expression");
    }
  }
}

const isUnicodeAssignment = (token: SyntaxNode): boolean =>
  (token.flags & Flag.NonAscii) !== 0 && !token.text.endsWith("=");
