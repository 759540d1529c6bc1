/** What binds tighter than the infix operators: `where`, juxtaposition, prefix operators, `^`, `::` and `->`. */
import { NO_GAP } from "../gap.js";
import { isAssignmentOperator, isNumber, isOperatorToken, Kind } from "../kind.js";
import { Flag, leaf, type SyntaxNode } from "../node.js";
import { parseArray } from "./arrays.js";
import { isSyntacticOperator, parseAtom } from "./atoms.js";
import { parseParenthesised } from "./brackets.js";
import { continuesJuxtaposition } from "./juxtaposition.js";
import { parseKeywordForm, startsKeywordForm } from "./keywords.js";
import { isEqualsSecond, parseBinary, parseItem, Precedence } from "./operators.js";
import { Mode, type Parser } from "./parser.js";
import { parsePostfix } from "./postfix.js";

/** Whether the operator ahead is a value, as in `map(+, xs)` or `f = -`. */
const operatorStandsAlone = (p: Parser): boolean => p.endsOperand(p.peekSecond()) || isEqualsSecond(p);

function parsePrefixed(p: Parser, kind: Kind, parseRest: (p: Parser) => SyntaxNode): SyntaxNode {
  const operator = p.take();
  p.descend();
  const operand = parseRest(p);
  p.depth--;
  return p.node(kind, [operator, operand]);
}

/** `<:A where B` is `<:(A where B)`, but `(<:A) where B` when it starts a line after an infix operator. */
function parseBound(p: Parser): SyntaxNode {
  const { kind } = p.previous;
  const followsInfix = kind === Kind.Comma || (isOperatorToken(kind) && !isAssignmentOperator(kind));
  const bound = parsePrefixed(p, Kind.Prefix, parseOperand);
  const operand = bound.children[1].kind;
  const isLoose = operand === Kind.Where || operand === Kind.Juxtaposition || operand === Kind.Prefix;
  return followsInfix && isLoose && (p.mode & Mode.IgnoreNewlines) === 0 ? p.fragile(bound) : bound;
}

export function parseOperand(p: Parser): SyntaxNode {
  p.skipLineBreaks();
  if (p.token.kind === Kind.SubtypeOp && !operatorStandsAlone(p)) {
    const second = p.peekSecond();
    if (second !== Kind.LeftParen && second !== Kind.LeftBrace) return parseBound(p);
  }
  return parseWhere(p, parseJuxtaposition(p));
}

export function parseWhere(p: Parser, left: SyntaxNode): SyntaxNode {
  if (p.peek() !== Kind.WhereKeyword || p.mode & Mode.NoWhere) return left;
  p.mode |= Mode.NoWhere;
  while (p.peek() === Kind.WhereKeyword) {
    const keyword = p.take();
    const right =
      p.token.kind === Kind.LeftBrace ? parseArray(p, null) : parseBinary(p, Precedence.Comparison);
    left = p.node(Kind.Where, [left, keyword, right]);
  }
  p.mode &= ~Mode.NoWhere;
  return left;
}

const endsInLambda = ({ kind, children }: SyntaxNode): boolean =>
  kind === Kind.Lambda || (kind === Kind.Prefix && endsInLambda(children[1]));

function parseJuxtaposition(p: Parser): SyntaxNode {
  const first = parseUnary(p);
  if (!continuesJuxtaposition(p, first)) return first;
  // `x -> c ? a : :+d` is a product only while the body ends in something that is no coefficient.
  const factors = [endsInLambda(first) ? p.fragile(first) : first];
  do {
    // `0x1p3.5` is two numbers, which a leading zero would make others.
    if (isNumber(p.token.kind) || p.token.kind === Kind.At) p.fragile(p.token);
    factors.push(parseUnary(p));
  } while (continuesJuxtaposition(p, factors[factors.length - 1]));
  return p.node(Kind.Juxtaposition, factors);
}

/** `-2` is a literal, but `-2^x`, `-2[1]` and `-0x2` are calls. */
function startsSignedLiteral(p: Parser): boolean {
  const sign = p.token.text;
  const number = p.ahead(1);
  if (!isNumber(number.kind) || number.gap !== NO_GAP) return false;
  if (sign !== "+" && ((sign !== "-" && sign !== "−") || number.kind === Kind.Unsigned)) return false;
  const after = p.ahead(2);
  if (after.gap.newlines > 0 && (p.mode & Mode.IgnoreNewlines) === 0) return true;
  return after.kind !== Kind.PowerOp && after.kind !== Kind.LeftBracket && after.kind !== Kind.LeftBrace;
}

function takeSignedLiteral(p: Parser): SyntaxNode {
  const sign = p.take();
  const number = p.take();
  const flags = (sign.flags | number.flags) & Flag.NonAscii;
  return leaf(number.kind, sign.text + number.text, sign.start, number.end, sign.gap, flags);
}

/** `-(a, b)` calls `-`, while `-(a)^2` negates a power. */
function parseOperatorBeforeParens(p: Parser): SyntaxNode {
  const operator = p.take();
  const parens = parseParenthesised(p);
  if (parens.kind !== Kind.Tuple && parens.children[1].kind !== Kind.Splat) {
    return p.node(Kind.Prefix, [operator, parsePower(p, parsePostfix(p, parens))]);
  }
  if (parens.gap !== NO_GAP) p.report("remove the space between the operator and its arguments", parens);
  operator.kind = Kind.Operator;
  return parsePower(p, parsePostfix(p, p.node(Kind.Call, [operator, ...parens.children])));
}

function isCallableOperator(token: SyntaxNode): boolean {
  switch (token.kind) {
    case Kind.WordOp:
    case Kind.WhereKeyword:
    case Kind.Colon:
    case Kind.Prime:
    case Kind.Dollar:
    case Kind.Ampersand:
    case Kind.DoubleColon:
      return false;
    default:
      return isOperatorToken(token.kind) && !isSyntacticOperator(token);
  }
}

function parseUnary(p: Parser): SyntaxNode {
  p.skipLineBreaks();
  if (!isCallableOperator(p.token)) return parsePower(p, parsePrimary(p));
  if (startsSignedLiteral(p)) return parsePower(p, takeSignedLiteral(p));
  if (operatorStandsAlone(p)) return parseAtom(p);
  const isUnary = (p.token.flags & Flag.Unary) !== 0;
  const second = p.peekSecond();
  if (second === Kind.LeftBrace || (second === Kind.LeftParen && !isUnary))
    return parsePower(p, parsePrimary(p));
  if (second === Kind.LeftParen) return parseOperatorBeforeParens(p);
  if (p.token.text === "<<" && p.ahead(1).text === "<<")
    p.fail("this marks a merge conflict: resolve it first");
  if (!isUnary) p.fail(`\`${p.token.text}\` needs an operand before it`);
  return parsePrefixed(p, Kind.Prefix, parseUnary);
}

function parsePower(p: Parser, primary: SyntaxNode): SyntaxNode {
  let left = primary;
  while (p.peek() === Kind.DoubleColon) {
    p.descend();
    left = p.node(Kind.Declaration, [left, p.take(), parseType(p)]);
    p.depth--;
  }
  const kind = p.peek();
  if (kind !== Kind.LambdaArrow && kind !== Kind.PowerOp) return left;
  const operator = p.take();
  p.descend();
  const right = kind === Kind.PowerOp ? parseJuxtaposition(p) : parseItem(p);
  p.depth--;
  return p.node(kind === Kind.PowerOp ? Kind.Infix : Kind.Lambda, [left, operator, right]);
}

/** What follows `::`. On a new line Julia takes a keyword or a `$` there for a plain name. */
export function parseTypeHead(p: Parser): SyntaxNode {
  if (p.peek() !== Kind.LineBreak || !(startsKeywordForm(p) || isOperatorToken(p.token.kind)))
    return parsePrimary(p);
  return p.fragile(parsePostfix(p, parseAtom(p)));
}

const parseType = (p: Parser): SyntaxNode => parseWhere(p, parseTypeHead(p));

/** A keyword form, or an atom with its calls, indices and fields. */
export function parsePrimary(p: Parser): SyntaxNode {
  p.skipLineBreaks();
  return startsKeywordForm(p) ? parseKeywordForm(p) : parsePostfix(p, parseSigilled(p));
}

/** An atom, perhaps after `$`, `&` or `::`. */
export function parseSigilled(p: Parser): SyntaxNode {
  p.skipLineBreaks();
  const { kind } = p.token;
  if (kind === Kind.DoubleColon) return parsePrefixed(p, Kind.Prefix, parseType);
  if ((kind !== Kind.Dollar && kind !== Kind.Ampersand) || p.endsOperand(p.peekSecond())) return parseAtom(p);
  if (kind === Kind.Dollar) return parsePrefixed(p, Kind.Interpolation, parseSigilled);
  // The suffix of `&ᶜa` is no part of the name, and Julia drops it.
  if (p.token.flags & Flag.Suffixed) p.fragile(p.token);
  return parsePrefixed(p, Kind.Prefix, parseType);
}
