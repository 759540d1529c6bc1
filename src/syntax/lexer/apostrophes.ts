/** `'` is the adjoint when it touches a value, and otherwise opens a character. */
import { NO_GAP } from "../gap.js";
import { endsValue, isKeyword, isOperatorToken, isWordOperator, Kind } from "../kind.js";
import { charValue } from "../literals.js";
import { Flag } from "../node.js";
import { Code } from "./characters.js";
import { scanOperator } from "./operators.js";
import type { Scanner } from "./scanner.js";

const CHAR_LITERAL = /'(?:'|\n|(?:[^'\\\n]|\\[^\n]){1,32})'/y;

function scanChar(scanner: Scanner): void {
  const { text, offset: start } = scanner;
  CHAR_LITERAL.lastIndex = start;
  if (!CHAR_LITERAL.test(text)) {
    return scanner.reject("a character literal needs one character and a closing `'`", start + 1);
  }
  const end = CHAR_LITERAL.lastIndex;
  const spelling = text.slice(start, end);
  if (spelling.length > 3 && charValue(spelling) === undefined) {
    scanner.report("a character literal holds exactly one character; strings take double quotes", start, end);
  }
  const inner = spelling.charCodeAt(1);
  const flags =
    inner > Code.LastAscii ? Flag.NonAscii : inner === Code.Newline ? Flag.LineBreakInText : Flag.None;
  scanner.emit(Kind.Char, spelling, flags);
}

/** Whether the last token is an operator or keyword that `:` or `.` has made a name: `:+`, `a.if`. */
function followsQuotedWord(scanner: Scanner): boolean {
  const [sign, word] = scanner.tokens.slice(-2);
  if (scanner.tokens.length < 2 || word.gap !== NO_GAP) return false;
  if (sign.kind === Kind.Period) return isKeyword(word.kind);
  const isQuote = sign.kind === Kind.Colon && (sign.gap !== NO_GAP || !scanner.followsValue(2));
  return isQuote && (isKeyword(word.kind) || isOperatorToken(word.kind));
}

/**
 * In `"s"'` and `:+'` Julia's lexer opens a character where its parser sees the adjoint. The text up to
 * the next `'`, or to the end of the file, then becomes one name.
 */
function scanRunawayAdjoint(scanner: Scanner): void {
  const { text } = scanner;
  scanner.emit(Kind.Prime, "'", Flag.Fragile);
  let end = scanner.offset;
  while (end < text.length && text[end] !== "'") end += text[end] === "\\" ? 2 : 1;
  const isClosed = end < text.length;
  const name = isClosed ? text.slice(scanner.offset, end) : text.slice(scanner.offset).trimEnd();
  const flags = Flag.NonAscii | (name.includes("\n") ? Flag.LineBreakInText : Flag.None);
  if (name !== "") scanner.emit(Kind.Identifier, name, flags);
  if (isClosed) scanOperator(scanner);
}

export function scanApostrophe(scanner: Scanner): void {
  const before = scanner.touchingKind();
  if (before === undefined) return scanChar(scanner);
  if (before === Kind.ClosingQuote) return scanRunawayAdjoint(scanner);
  // `x in'c'` has a character, and `in'` the adjoint of a name.
  const isAdjoint = isWordOperator(before)
    ? !scanner.followsValue(1)
    : endsValue(before) || before === Kind.Period;
  if (isAdjoint) scanOperator(scanner);
  else if (followsQuotedWord(scanner)) scanRunawayAdjoint(scanner);
  else scanChar(scanner);
}
