import { Kind } from "../kind.js";
import { escapeLength } from "../literals.js";
import { Flag } from "../node.js";
import { Code, codePointAt, startsName } from "./characters.js";
import { scanName } from "./names.js";
import type { Scanner } from "./scanner.js";

/** A string whose closing quote has not been reached. */
export interface OpenString {
  readonly quote: string;
  readonly start: number;
  readonly isRaw: boolean;
  /** The parentheses open in the `$( … )` that the lexer is in. */
  openParens: number;
}

export function openString(scanner: Scanner, code: number): OpenString {
  const start = scanner.offset;
  const isTriple = scanner.codeAt(start + 1) === code && scanner.codeAt(start + 2) === code;
  const isCommand = code === Code.Backtick;
  const quote = isCommand ? (isTriple ? "```" : "`") : isTriple ? '"""' : '"';
  const before = scanner.touchingKind();
  const isRaw =
    isCommand || before === Kind.Identifier || before === Kind.WordOp || before === Kind.WhereKeyword;
  scanner.emit(Kind.OpeningQuote, quote, isRaw ? Flag.Raw : Flag.None);
  return { quote, start, isRaw, openParens: 0 };
}

const PLAIN_TEXT = /[^"`$\\\n\u0080-\uffff]*/y;

/** The offset of the next character that may mean something in a string. Docstrings are long, so this is no loop. */
function plainTextEnd(text: string, from: number): number {
  PLAIN_TEXT.lastIndex = from;
  PLAIN_TEXT.test(text);
  return PLAIN_TEXT.lastIndex;
}

/** Scans up to the closing quote, an interpolation or the end of the text. */
function scanText(scanner: Scanner, { quote, isRaw }: OpenString): void {
  const { text } = scanner;
  const quoteCode = quote.charCodeAt(0);
  let flags = Flag.None;
  let at = scanner.offset;
  for (; (at = plainTextEnd(text, at)) < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > Code.LastAscii) {
      flags |= Flag.NonAscii;
    } else if (code === quoteCode) {
      if (text.startsWith(quote, at)) break;
    } else if (code === Code.Newline) {
      flags |= Flag.LineBreakInText;
    } else if (code === Code.Dollar) {
      if (!isRaw) break;
    } else if (code === Code.Backslash) {
      if (!isRaw && at + 1 < text.length && escapeLength(text, at) === 0) {
        scanner.report("this is not an escape sequence; write `\\\\` for a backslash", at, at + 2);
      }
      const escaped = scanner.codeAt(at + 1);
      if (escaped === quoteCode || escaped === Code.Backslash || escaped === Code.Dollar) at++;
    }
  }
  if (at > scanner.offset) scanner.emitUpTo(Kind.StringText, at, flags);
}

/** Returns true at the string's end, and false at a `$(`, whose contents are ordinary tokens. */
export function continueString(scanner: Scanner, string: OpenString): boolean {
  for (;;) {
    scanText(scanner, string);
    if (scanner.offset === scanner.text.length) {
      const { quote, start } = string;
      scanner.report(`this string is never closed: add ${quote}`, start, start + quote.length);
      scanner.isCutShort = true;
      scanner.emit(Kind.Invalid, "", Flag.None);
      return true;
    }
    if (scanner.codeAt(scanner.offset) !== Code.Dollar) {
      scanner.emit(Kind.ClosingQuote, string.quote, Flag.None);
      return true;
    }
    const next = codePointAt(scanner.text, scanner.offset + 1);
    if (next !== Code.LeftParen && !startsName(next)) {
      scanner.reject(
        "`$` in a string needs a name or `(` after it; write `\\$` for a dollar sign",
        scanner.offset + 1,
      );
      continue;
    }
    scanner.emit(Kind.Dollar, "$", Flag.None);
    if (next === Code.LeftParen) return false;
    scanName(scanner);
  }
}
