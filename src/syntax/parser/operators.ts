/** Infix operators, from assignment down to the shifts, by precedence climbing. */
import { NO_GAP } from "../gap.js";
import { isOperatorToken, Kind } from "../kind.js";
import { Flag, type SyntaxNode } from "../node.js";
import { wasTwoOperators } from "../spelling.js";
import { parseOperand } from "./operands.js";
import { Mode, type Parser } from "./parser.js";

export enum Precedence {
  None,
  Pair,
  Ternary,
  Arrow,
  Or,
  And,
  Comparison,
  LeftPipe,
  RightPipe,
  Range,
  Plus,
  Times,
  Rational,
  Shift,
  Operand,
}

const PRECEDENCE = new Uint8Array(Kind.Toplevel);
PRECEDENCE[Kind.PairOp] = Precedence.Pair;
PRECEDENCE[Kind.Question] = Precedence.Ternary;
PRECEDENCE[Kind.ArrowOp] = Precedence.Arrow;
PRECEDENCE[Kind.OrOp] = Precedence.Or;
PRECEDENCE[Kind.AndOp] = Precedence.And;
PRECEDENCE[Kind.ComparisonOp] = PRECEDENCE[Kind.SubtypeOp] = PRECEDENCE[Kind.WordOp] = Precedence.Comparison;
PRECEDENCE[Kind.LeftPipe] = Precedence.LeftPipe;
PRECEDENCE[Kind.RightPipe] = Precedence.RightPipe;
PRECEDENCE[Kind.Colon] = PRECEDENCE[Kind.RangeOp] = PRECEDENCE[Kind.Ellipsis] = Precedence.Range;
PRECEDENCE[Kind.PlusOp] = PRECEDENCE[Kind.Dollar] = Precedence.Plus;
PRECEDENCE[Kind.TimesOp] = PRECEDENCE[Kind.Ampersand] = Precedence.Times;
PRECEDENCE[Kind.RationalOp] = Precedence.Rational;
PRECEDENCE[Kind.ShiftOp] = Precedence.Shift;

/** In `[a -b]` and `@m a :b` the operator starts a new element. */
function startsElement(p: Parser): boolean {
  if ((p.mode & Mode.SpaceSeparates) === 0 || p.touches() || p.ahead(1).gap !== NO_GAP) return false;
  const { kind, flags } = p.token;
  if (flags & Flag.Suffixed) return false;
  if (kind === Kind.Colon || kind === Kind.Dollar || kind === Kind.Ampersand) return true;
  return (flags & Flag.Unary) !== 0 && kind !== Kind.SubtypeOp;
}

/** Whether the next token, on whichever line, would continue an expression before it. */
export function atInfixOperator(p: Parser): boolean {
  const { kind } = p.token;
  if (!isOperatorToken(kind) || kind === Kind.PrefixOp) return false;
  return !startsElement(p);
}

/** Whether `=` or `.=` follows the next token on its line. */
export function isEqualsSecond(p: Parser): boolean {
  const second = p.peekSecond();
  return second === Kind.Equals || (second === Kind.AssignOp && p.ahead(1).text === ".=");
}

function nextPrecedence(p: Parser): Precedence {
  const kind = p.peek();
  const precedence = PRECEDENCE[kind];
  if (precedence === Precedence.None || p.mode === Mode.Statement) return precedence;
  if (kind === Kind.Colon && p.mode & Mode.NoRange) return Precedence.None;
  if (!startsElement(p)) return precedence;
  p.token.flags |= Flag.StartsElement;
  return Precedence.None;
}

function takeInfix(p: Parser): SyntaxNode {
  const operator = p.take();
  return p.touches() && wasTwoOperators(operator, p.token) ? p.fragile(operator) : operator;
}

function parseRun(p: Parser, kind: Kind, first: SyntaxNode, precedence: Precedence): SyntaxNode {
  const children = [first, takeInfix(p), parseBinary(p, precedence + 1)];
  while (nextPrecedence(p) === precedence) children.push(takeInfix(p), parseBinary(p, precedence + 1));
  return p.node(kind, children);
}

function takeTernarySign(p: Parser): SyntaxNode {
  if (p.touches() || p.ahead(1).gap === NO_GAP) {
    p.fail(`the \`${p.token.text}\` of a ternary needs a space on each side`);
  }
  return p.take();
}

function parseTernary(p: Parser, condition: SyntaxNode): SyntaxNode {
  const question = takeTernarySign(p);
  const outer = p.mode;
  p.mode |= Mode.NoRange;
  const whenTrue = parseItem(p);
  p.mode = outer;
  if (p.peek() === Kind.LineBreak && p.token.kind === Kind.Colon) {
    p.report("the `:` of a ternary must end the line above, not start this one", p.token);
    p.skipLineBreaks();
  }
  if (p.peek() !== Kind.Colon) p.expected("the `:` of this ternary");
  return p.node(Kind.Ternary, [condition, question, whenTrue, takeTernarySign(p), parseItem(p)]);
}

function parseRangeBound(p: Parser): SyntaxNode {
  if (p.touches() && (p.token.text === "<" || p.token.text === ">")) {
    p.fail(`\`:${p.token.text}\` is not an operator: write \`${p.token.text}:\``);
  }
  if (p.peek() === Kind.LineBreak) p.fail("a range can go on to the next line only inside parentheses");
  return parseBinary(p, Precedence.Plus);
}

function parseRange(p: Parser, first: SyntaxNode): SyntaxNode {
  const atColon = (): boolean => p.peek() === Kind.Colon && nextPrecedence(p) === Precedence.Range;
  let range = first;
  if (p.peek() === Kind.RangeOp) {
    range = p.node(Kind.Infix, [first, p.take(), parseBinary(p, Precedence.Plus)]);
  } else {
    while (atColon()) {
      const children = [range, p.take(), parseRangeBound(p)];
      if (atColon()) children.push(p.take(), parseRangeBound(p));
      range = p.node(Kind.Range, children);
    }
  }
  return p.peek() === Kind.Ellipsis ? p.node(Kind.Splat, [range, p.take()]) : range;
}

function parseInfix(p: Parser, left: SyntaxNode, precedence: Precedence): SyntaxNode {
  switch (precedence) {
    case Precedence.Pair:
    case Precedence.Arrow:
    case Precedence.LeftPipe:
      return p.node(Kind.Infix, [left, p.take(), parseBinary(p, precedence)]);
    case Precedence.Ternary:
      return parseTernary(p, left);
    case Precedence.Or:
      return parseRun(p, Kind.Or, left, precedence);
    case Precedence.And:
      return parseRun(p, Kind.And, left, precedence);
    case Precedence.Comparison:
      return parseRun(p, Kind.Comparison, left, precedence);
    case Precedence.Range:
      return parseRange(p, left);
    default:
      return parseRun(p, Kind.Infix, left, precedence);
  }
}

/** An expression whose operators all bind at least as tightly as `lowest`. */
export function parseBinary(p: Parser, lowest: Precedence): SyntaxNode {
  let left = parseOperand(p);
  for (let below = Precedence.Operand; ;) {
    const precedence = nextPrecedence(p);
    if (precedence < lowest || precedence >= below) return left;
    p.descend();
    left = parseInfix(p, left, precedence);
    p.depth--;
    below = precedence;
  }
}

export function atAssignment(p: Parser): boolean {
  const kind = p.peek();
  return kind === Kind.Equals || kind === Kind.AssignOp || (kind === Kind.Tilde && !startsElement(p));
}

/** Continues `left` with an assignment whose right side is read by `parseRight`. */
export function parseAssignment(
  p: Parser,
  left: SyntaxNode,
  parseRight: (p: Parser) => SyntaxNode,
): SyntaxNode {
  const operator = p.take();
  p.descend();
  const right = parseRight(p);
  p.depth--;
  return p.node(operator.kind === Kind.Tilde ? Kind.Infix : Kind.Assignment, [left, operator, right]);
}

/** An expression that a comma ends, such as an argument. */
export function parseItem(p: Parser): SyntaxNode {
  const left = parseBinary(p, Precedence.Pair);
  return atAssignment(p) ? parseAssignment(p, left, parseItem) : left;
}

/** `a, b` with its commas. The last may be followed by `=`, as in `head, = xs`. */
export function parseCommaRun(p: Parser, first: SyntaxNode): SyntaxNode[] {
  const children = [first];
  while (p.peek() === Kind.Comma) {
    const followsOperator = p.previous.kind === Kind.Operator;
    children.push(p.take());
    if (p.peek() !== Kind.Equals) children.push(parseBinary(p, Precedence.Pair));
    // Without its last comma, `a, :, = xs` could end in `:=`.
    else if (followsOperator) p.fragile(p.token);
  }
  return children;
}

/** A whole expression, in which commas make a tuple. */
export function parseExpression(p: Parser): SyntaxNode {
  let left = parseBinary(p, Precedence.Pair);
  if (p.peek() === Kind.Comma) left = p.node(Kind.BareTuple, parseCommaRun(p, left));
  return atAssignment(p) ? parseAssignment(p, left, parseExpression) : left;
}

export const parseCondition = (p: Parser): SyntaxNode => parseBinary(p, Precedence.Ternary);

/** Runs `parse` with spaces and line breaks separating expressions. */
export function parseSpaceSensitive(p: Parser, parse: (p: Parser) => SyntaxNode): SyntaxNode {
  const outer = p.mode;
  p.mode = (outer | Mode.SpaceSeparates) & ~Mode.IgnoreNewlines;
  const node = parse(p);
  p.mode = outer;
  return node;
}
