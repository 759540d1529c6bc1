import { Kind } from "../kind.js";
import { LimitError, MAX_TOKENS } from "../limits.js";
import { Flag } from "../node.js";
import { scanApostrophe } from "./apostrophes.js";
import { Code, codePointAt, isAsciiLetter, isDigit, startsName, unitsOf } from "./characters.js";
import { scanName } from "./names.js";
import { scanNumber } from "./numbers.js";
import { scanOperator } from "./operators.js";
import { Scanner } from "./scanner.js";
import { continueString, openString, type OpenString } from "./strings.js";

function scanOther(scanner: Scanner, code: number): void {
  const codePoint = code > Code.LastAscii ? codePointAt(scanner.text, scanner.offset) : code;
  if (startsName(codePoint)) {
    scanName(scanner);
  } else if (isDigit(code) || (code === Code.Period && isDigit(scanner.codeAt(scanner.offset + 1)))) {
    scanNumber(scanner);
  } else if (code === Code.Apostrophe) {
    scanApostrophe(scanner);
  } else if (!scanOperator(scanner)) {
    const name = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
    const hint = codePoint >= 0x2018 && codePoint <= 0x201f ? ": use straight quotes" : "";
    scanner.reject(`the character ${name} is not allowed here${hint}`, scanner.offset + unitsOf(codePoint));
  }
}

/** Cuts a text into tokens. The last is always `EndOfFile`. */
export function tokenize(text: string): Scanner {
  const scanner = new Scanner(text);
  // The strings whose `$( … )` we are in, innermost last.
  const strings: OpenString[] = [];
  for (scanner.scanGap(); scanner.offset < text.length; scanner.scanGap()) {
    if (scanner.tokens.length > MAX_TOKENS) throw new LimitError("tokens");
    const code = text.charCodeAt(scanner.offset);
    if (isAsciiLetter(code)) {
      scanName(scanner);
      continue;
    }
    switch (code) {
      case Code.LeftParen:
        scanner.emit(Kind.LeftParen, "(", Flag.None);
        if (strings.length > 0) strings[strings.length - 1].openParens++;
        break;
      case Code.RightParen:
        scanner.emit(Kind.RightParen, ")", Flag.None);
        if (strings.length > 0) {
          const string = strings[strings.length - 1];
          if (--string.openParens === 0 && continueString(scanner, string)) strings.pop();
        }
        break;
      case Code.DoubleQuote:
      case Code.Backtick: {
        const string = openString(scanner, code);
        if (!continueString(scanner, string)) strings.push(string);
        break;
      }
      case Code.Comma:
        scanner.emit(Kind.Comma, ",", Flag.None);
        break;
      case Code.Semicolon:
        scanner.emit(Kind.Semicolon, ";", Flag.None);
        break;
      case Code.LeftBracket:
        scanner.emit(Kind.LeftBracket, "[", Flag.None);
        break;
      case Code.RightBracket:
        scanner.emit(Kind.RightBracket, "]", Flag.None);
        break;
      case Code.LeftBrace:
        scanner.emit(Kind.LeftBrace, "{", Flag.None);
        break;
      case Code.RightBrace:
        scanner.emit(Kind.RightBrace, "}", Flag.None);
        break;
      case Code.At:
        scanner.emit(Kind.At, "@", Flag.None);
        break;
      default:
        scanOther(scanner, code);
    }
  }
  scanner.emit(Kind.EndOfFile, "", Flag.None);
  return scanner;
}
