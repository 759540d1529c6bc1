import { OPERATOR_SUFFIXES, unicodeOperatorKind } from "./unicode-operators.js";

/** The code units that scanning tests for. */
export enum Code {
  Tab = 0x09,
  Newline = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Apostrophe = 0x27,
  LeftParen = 0x28,
  RightParen = 0x29,
  Comma = 0x2c,
  Period = 0x2e,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  Equals = 0x3d,
  Question = 0x3f,
  At = 0x40,
  LeftBracket = 0x5b,
  Backslash = 0x5c,
  RightBracket = 0x5d,
  Underscore = 0x5f,
  Backtick = 0x60,
  LeftBrace = 0x7b,
  RightBrace = 0x7d,
  LastAscii = 0x7f,
}

export const isDigit = (code: number): boolean => code >= Code.Zero && code <= Code.Nine;

export const isAsciiLetter = (code: number): boolean =>
  ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === Code.Underscore;

/** Letters, most symbols, and the mathematical signs that Julia takes as letters, like `∇` and `∑`. */
const NAME_START =
  "\\p{L}\\p{Nl}\\p{Sc}\\p{So}\\u2140-\\u2144⊾⊿⊤⊥∀∂-∇∎-∑∞-∢∫-∳⋀-⋃◸-◿♯⟀⟁⟘⟙\\u299b-\\u29b4⨀-⨆⨉-⨖⨛⨜" +
  "𝛁𝛛𝛻𝜕𝜵𝝏𝝯𝞉𝞩𝟃⁺-⁾₊-₎℘℮゛゜𝟎-𝟡";
const NAME_REST = "\\p{M}\\p{Nd}\\p{Pc}\\p{Sk}\\p{No}′-‷⁗";

enum Role {
  NameStart = 1,
  NameRest = 2,
  OperatorSuffix = 4,
  Space = 8,
}

const roles = new Map<number, number>();
let patterns: Record<"start" | "rest" | "mark" | "space", RegExp> | undefined;

/** Accented Latin, Greek and Cyrillic letters, which are most of what is not ASCII in Julia code. */
const COMMON_LETTER = /[À-ÖØ-öø-ʯΑ-ΡΣ-ϵЀ-ҁ]/;

function findRoles(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  if (COMMON_LETTER.test(character)) return Role.NameStart | Role.NameRest;
  if (unicodeOperatorKind(codePoint) !== undefined) return 0;
  if (codePoint >= 0x2080 && codePoint <= 0x2089) return Role.NameRest | Role.OperatorSuffix;
  // Built on first use: compiling Unicode classes would slow the start-up of most runs.
  patterns ??= {
    start: new RegExp(`[${NAME_START}]`, "u"),
    rest: new RegExp(`[${NAME_REST}]`, "u"),
    mark: new RegExp("\\p{M}", "u"),
    space: new RegExp("[\\p{Zs}\\u0085\\ufeff]", "u"),
  };
  const isArrow = codePoint >= 0x2190 && codePoint <= 0x21ff;
  const isReplacement = codePoint === 0xfffc || codePoint === 0xfffd;
  const starts = patterns.start.test(character) && !isArrow && !isReplacement;
  return (
    (starts ? Role.NameStart | Role.NameRest : 0) |
    (patterns.rest.test(character) ? Role.NameRest : 0) |
    (patterns.mark.test(character) || OPERATOR_SUFFIXES.includes(character) ? Role.OperatorSuffix : 0) |
    (patterns.space.test(character) ? Role.Space : 0)
  );
}

function hasRole(codePoint: number, role: Role): boolean {
  if (codePoint <= Code.LastAscii) return false;
  let found = roles.get(codePoint);
  if (found === undefined) roles.set(codePoint, (found = findRoles(codePoint)));
  return (found & role) !== 0;
}

export const startsName = (codePoint: number): boolean =>
  isAsciiLetter(codePoint) || hasRole(codePoint, Role.NameStart);

export const continuesName = (codePoint: number): boolean =>
  isAsciiLetter(codePoint) ||
  isDigit(codePoint) ||
  codePoint === Code.Bang ||
  hasRole(codePoint, Role.NameRest);

export const isOperatorSuffix = (codePoint: number): boolean => hasRole(codePoint, Role.OperatorSuffix);

/** Whitespace other than the space, tab and newline: no-break spaces, form feeds, a byte-order mark. */
export const isRareSpace = (code: number): boolean =>
  (code >= 0x0b && code <= 0x0d) || hasRole(code, Role.Space);

/** Like `codePointAt`, but 0 past the end. */
export const codePointAt = (text: string, offset: number): number => text.codePointAt(offset) ?? 0;

export const unitsOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);
