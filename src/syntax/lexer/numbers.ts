import { Kind } from "../kind.js";
import { floatValue } from "../literals.js";
import { Flag } from "../node.js";
import { Code, codePointAt, isDigit, startsName } from "./characters.js";
import { dottableOperatorAt } from "./operators.js";
import type { Scanner } from "./scanner.js";

const digits = (digit: string): string => `${digit}+(?:_${digit}+)*`;
const HEX = digits("[0-9a-fA-F]");
const DECIMAL = digits("[0-9]");
const HEX_FLOAT = new RegExp(`0x(?:${HEX}(?:\\.(?:${HEX})?)?|\\.${HEX})[pP][-+−]?[0-9]+`, "y");
const UNSIGNED = new RegExp(`0(?:x${HEX}|o${digits("[0-7]")}|b${digits("[01]")})`, "y");
// The dot of `1..2` belongs to the operator.
const MANTISSA = new RegExp(`${DECIMAL}(?:\\.(?!\\.)(?:${DECIMAL})?)?|\\.${DECIMAL}`, "y");
const EXPONENT = /[eEf](?:[-+−][0-9]*|[0-9]+)/y;
const REST_OF_WORD = /[\w.]*/y;

/** The end of a match at the offset, or the offset itself. */
function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

function rejectNumber(scanner: Scanner, from: number): void {
  scanner.reject("this is not a valid number", matchEnd(REST_OF_WORD, scanner.text, from));
}

/** A dot that does not start `..`. */
const hasDotAt = (scanner: Scanner, offset: number): boolean =>
  scanner.codeAt(offset) === Code.Period && scanner.codeAt(offset + 1) !== Code.Period;

/** A dot after a number can only start `..` or a dotted operator. */
const hasStrayDot = (scanner: Scanner, end: number): boolean =>
  hasDotAt(scanner, end) && dottableOperatorAt(scanner, end + 1) === null;

/** Julia takes the dot of `0x1f.+a` and `.5.+a` for a part of the number. */
function rejectTouchingDot(scanner: Scanner, end: number): void {
  if (hasStrayDot(scanner, end)) rejectNumber(scanner, end);
  else scanner.reject("put a space between this number and the operator after it", end + 1);
}

/** Only an exponent can make a number too large, or hold a `−`. */
function emitWithExponent(scanner: Scanner, end: number): void {
  const spelling = scanner.text.slice(scanner.offset, end);
  if (!Number.isFinite(floatValue(spelling).value)) {
    scanner.report("this number is too large for its type", scanner.offset, end);
  }
  scanner.emit(Kind.Float, spelling, spelling.includes("−") ? Flag.NonAscii : Flag.None);
}

function scanWithRadix(scanner: Scanner): void {
  const { text, offset: start } = scanner;
  const floatEnd = matchEnd(HEX_FLOAT, text, start);
  if (floatEnd > start) return emitWithExponent(scanner, floatEnd);
  const end = matchEnd(UNSIGNED, text, start);
  if (end > start && text[start + 1] === "x" && hasDotAt(scanner, end))
    return rejectTouchingDot(scanner, end);
  const runsOn =
    isDigit(scanner.codeAt(end)) || startsName(codePointAt(text, end)) || hasStrayDot(scanner, end);
  if (end === start || runsOn) rejectNumber(scanner, end);
  else scanner.emitUpTo(Kind.Unsigned, end, Flag.None);
}

function scanDecimal(scanner: Scanner): void {
  const { text, offset: start } = scanner;
  const mantissaEnd = matchEnd(MANTISSA, text, start);
  const end = matchEnd(EXPONENT, text, mantissaEnd);
  const hasExponent = end > mantissaEnd;
  if (hasExponent && !isDigit(scanner.codeAt(end - 1))) return rejectNumber(scanner, end);
  if (hasStrayDot(scanner, end)) return rejectNumber(scanner, end);
  if (!hasExponent && scanner.codeAt(start) === Code.Period && hasDotAt(scanner, end))
    return rejectTouchingDot(scanner, end);
  if (scanner.codeAt(end - 1) === Code.Period) {
    const next = codePointAt(text, end);
    if (
      dottableOperatorAt(scanner, end) ||
      startsName(next) ||
      '([{@`"'.includes(String.fromCodePoint(next))
    ) {
      return scanner.reject(
        "it is unclear what this `.` belongs to: put a space before it or a 0 after it",
        end,
      );
    }
  }
  if (hasExponent) emitWithExponent(scanner, end);
  else scanner.emitUpTo(text.slice(start, end).includes(".") ? Kind.Float : Kind.Integer, end, Flag.None);
}

export function scanNumber(scanner: Scanner): void {
  const start = scanner.offset;
  let end = start;
  while (isDigit(scanner.codeAt(end))) end++;
  const next = scanner.codeAt(end);
  if (next !== Code.Period && !startsName(next)) return scanner.emitUpTo(Kind.Integer, end, Flag.None);
  const hasRadix =
    end === start + 1 && scanner.codeAt(start) === Code.Zero && "xob".includes(scanner.text[end]);
  if (hasRadix) scanWithRadix(scanner);
  else scanDecimal(scanner);
}
