/** What may follow an operator to make a new one: `+₁`, `'ᵀ`. */
import { Code, codePointAt, continuesName, isOperatorSuffix, startsName, unitsOf } from "./characters.js";
import type { Scanner } from "./scanner.js";
import { NEW_OPERATOR_SUFFIXES } from "./unicode-operators.js";

interface Suffix {
  readonly end: number;
  /** Whether Julia 1.14 and its forerunners may both accept the text, and differ on where the operator ends. */
  readonly isAmbiguous: boolean;
}

/** What cannot start an operand, so that the text before it must have been one. */
const NO_OPERAND = /[ \t]*(?:[,;)\]}*/\\^=<>|?']|\.\D|&&|\s*$)/y;

function isFollowedByNoOperand(text: string, offset: number): boolean {
  NO_OPERAND.lastIndex = offset;
  return NO_OPERAND.test(text);
}

/** The suffix, perhaps empty, of the operator that ends at `start`. */
export function scanSuffix(scanner: Scanner, start: number): Suffix {
  const { text } = scanner;
  let oldEnd = -1;
  let end = start;
  for (let code = codePointAt(text, end); isOperatorSuffix(code); code = codePointAt(text, end)) {
    if (oldEnd < 0 && NEW_OPERATOR_SUFFIXES.includes(text[end]) && startsName(code)) oldEnd = end;
    end += unitsOf(code);
  }
  if (oldEnd < 0) return { end, isAmbiguous: false };
  const isInfix = scanner.followsValue();
  // `-ᵅx` and `f(a +ᵅ)` are valid only as they were read before.
  if (continuesName(codePointAt(text, end)) || (isInfix && isFollowedByNoOperand(text, end)))
    return { end: oldEnd, isAmbiguous: isInfix };
  const isSpaced = scanner.touchingKind() === undefined && scanner.codeAt(end) <= Code.Space;
  return { end, isAmbiguous: isInfix && !isSpaced };
}
