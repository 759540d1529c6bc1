/** Names, literals, quoted symbols and anything in brackets. */
import { NO_GAP } from "../gap.js";
import { endsBody, isKeyword, isOperatorToken, isValueToken, isWordOperator, Kind } from "../kind.js";
import { Flag, type SyntaxNode } from "../node.js";
import { parseArray } from "./arrays.js";
import { parseGroup, parseParenthesised } from "./brackets.js";
import { parseMacroCall, parseMacroName } from "./macros.js";
import { Mode, type Parser } from "./parser.js";

/** Operators that are syntax and not functions, so that they can be quoted but are not values. */
export function isSyntacticOperator({ kind, text }: SyntaxNode): boolean {
  switch (kind) {
    // `≔` has the precedence of an assignment, but is an ordinary function.
    case Kind.AssignOp:
      return text.endsWith("=");
    case Kind.Equals:
    case Kind.Prime:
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

export const isWord = (kind: Kind): boolean => isKeyword(kind) || isWordOperator(kind);

function parseInterpolation(p: Parser): SyntaxNode {
  const dollar = p.take();
  const { kind, text } = p.token;
  if (kind !== Kind.LeftParen) {
    if (kind === Kind.Bool || p.closes(kind))
      p.report(`\`${text}\` is not a name that \`$\` can insert`, p.token);
    return p.node(Kind.Interpolation, [dollar, isWord(kind) ? p.takeAs(Kind.Identifier) : p.take()]);
  }
  const parens = parseParenthesised(p);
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

/** In `x in"$s"` the string is no macro's, but it is raw as long as it touches the word. No layout parts `@m"s"`. */
function parseStringAtom(p: Parser): SyntaxNode {
  const isRawByTouch = p.token.flags & Flag.Raw && p.token.text[0] === '"' && p.ahead(-2).kind !== Kind.At;
  return isRawByTouch ? p.fragile(parseString(p)) : parseString(p);
}

function parseName(p: Parser): SyntaxNode {
  const name = p.take();
  if (p.token.kind !== Kind.OpeningQuote || name.text !== "var" || !p.touches() || p.token.text !== '"')
    return name;
  const node = p.node(Kind.Var, [name, parseString(p)]);
  const next = p.token.kind;
  if (p.touches() && (isValueToken(next) || isKeyword(next) || next === Kind.OpeningQuote))
    p.fail('a `var"…"` name takes no suffix');
  return node;
}

function parseColon(p: Parser): SyntaxNode {
  const second = p.peekSecond();
  const quotesKeyword = isKeyword(second) && p.ahead(1).gap === NO_GAP;
  return p.closes(second) && !quotesKeyword ? p.takeAs(Kind.Operator) : parseQuoted(p);
}

export function parseQuoted(p: Parser): SyntaxNode {
  const colon = p.take();
  if (p.peek() === Kind.LineBreak) p.fail("a `:` by itself cannot end a line: write `(:)`", colon);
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
  return kind === Kind.LeftParen ? parseGroup(p, "quoted") : parseAtom(p);
}

/** `x[end]`, and the places where Julia looks for no keyword: `$begin`, `export if`. */
function parseKeywordAsName(p: Parser): SyntaxNode {
  const { kind } = p.token;
  if (p.mode & Mode.InIndex && (kind === Kind.BeginKeyword || kind === Kind.EndKeyword))
    return p.takeAs(Kind.Identifier);
  return endsBody(kind) ? p.expected("an expression") : p.fragile(p.takeAs(Kind.Identifier));
}

export function parseAtom(p: Parser): SyntaxNode {
  p.skipLineBreaks();
  const { kind } = p.token;
  if (kind === Kind.Identifier) return parseName(p);
  if (isValueToken(kind)) return p.take();
  switch (kind) {
    case Kind.LeftParen:
      return parseGroup(p, "code");
    case Kind.LeftBracket:
    case Kind.LeftBrace:
      return parseArray(p, null);
    case Kind.OpeningQuote:
      return parseStringAtom(p);
    case Kind.Colon:
      return parseColon(p);
    case Kind.At:
      return parseMacroCall(p, parseMacroName(p, "qualified"));
    case Kind.WordOp:
    case Kind.WhereKeyword:
      return p.takeAs(Kind.Identifier);
    default:
      if (isKeyword(kind)) return parseKeywordAsName(p);
      return isOperatorToken(kind) && !isSyntacticOperator(p.token)
        ? p.takeAs(Kind.Operator)
        : p.expected("an expression");
  }
}
