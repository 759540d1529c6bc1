import { Kind } from "../kind.js";
import { Flag } from "../node.js";
import { Code, codePointAt, continuesName, isAsciiLetter, isDigit, unitsOf } from "./characters.js";
import type { Scanner } from "./scanner.js";

const KEYWORDS: Readonly<Record<string, Kind>> = {
  baremodule: Kind.ModuleKeyword,
  begin: Kind.BeginKeyword,
  break: Kind.JumpKeyword,
  catch: Kind.CatchKeyword,
  const: Kind.ConstKeyword,
  continue: Kind.JumpKeyword,
  do: Kind.DoKeyword,
  else: Kind.ElseKeyword,
  elseif: Kind.ElseIfKeyword,
  end: Kind.EndKeyword,
  export: Kind.ExportKeyword,
  false: Kind.Bool,
  finally: Kind.FinallyKeyword,
  for: Kind.ForKeyword,
  function: Kind.FunctionKeyword,
  global: Kind.ScopeKeyword,
  if: Kind.IfKeyword,
  import: Kind.ImportKeyword,
  in: Kind.WordOp,
  isa: Kind.WordOp,
  let: Kind.LetKeyword,
  local: Kind.ScopeKeyword,
  macro: Kind.MacroKeyword,
  module: Kind.ModuleKeyword,
  quote: Kind.QuoteKeyword,
  return: Kind.ReturnKeyword,
  struct: Kind.StructKeyword,
  true: Kind.Bool,
  try: Kind.TryKeyword,
  using: Kind.ImportKeyword,
  where: Kind.WhereKeyword,
  while: Kind.WhileKeyword,
};

interface Keyword {
  readonly spelling: string;
  readonly kind: Kind;
  readonly sameSlot: Keyword | null;
}

/** Most names are told from keywords by their ends and length alone, without hashing a string. */
const slotOf = (text: string, start: number, end: number): number =>
  (text.charCodeAt(start) * 37 + text.charCodeAt(end - 1) * 11 + (end - start) * 131) & 1023;

const KEYWORD_SLOTS = Array.from({ length: 1024 }, (): Keyword | null => null);
for (const [spelling, kind] of Object.entries(KEYWORDS)) {
  const slot = slotOf(spelling, 0, spelling.length);
  KEYWORD_SLOTS[slot] = { spelling, kind, sameSlot: KEYWORD_SLOTS[slot] };
}

export function scanName(scanner: Scanner): void {
  const { text, offset: start } = scanner;
  let flags = Flag.None;
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (isAsciiLetter(code) || isDigit(code)) {
      at++;
    } else if (code > Code.LastAscii && continuesName(codePointAt(text, at))) {
      flags = Flag.NonAscii;
      at += unitsOf(codePointAt(text, at));
    } else if (code === Code.Bang && scanner.codeAt(at + 1) !== Code.Equals) {
      // `a!=b` compares `a` and `b`.
      at++;
    } else {
      break;
    }
  }
  for (let keyword = KEYWORD_SLOTS[slotOf(text, start, at)]; keyword !== null; keyword = keyword.sameSlot) {
    if (keyword.spelling.length === at - start && text.startsWith(keyword.spelling, start)) {
      scanner.emit(keyword.kind, keyword.spelling, Flag.None);
      return;
    }
  }
  scanner.emitUpTo(Kind.Identifier, at, flags);
}
