/** Writes a cell's new code in the spelling of its old `source`, since each tool that saves notebooks has its own. */
import { splitLines } from "../../line-endings.js";
import { stringsOf } from "./cells.js";
import { type JsonValue, stringAt } from "./json.js";

/** One UTF-16 code unit, as it is written in a JSON string. */
const SPELLING = /\\u....|\\.|[^]/g;

/** For `<` as `\u003c`, `/` as `\/` and `α` as `\u03b1`. A new character is escaped if others like it are. */
function quoterLike(literals: readonly string[]): (value: string) => string {
  const escapes = new Map<string, string>();
  for (const literal of literals) {
    for (const [spelling] of literal.matchAll(SPELLING))
      if (spelling.length > 1) escapes.set(JSON.parse(`"${spelling}"`), spelling);
  }
  const isAscii = Array.from(escapes.keys()).some((unit) => unit > "\x7f");
  const respell = (spelling: string): string => {
    const unit: string = spelling.length > 1 ? JSON.parse(`"${spelling}"`) : spelling;
    const escape =
      isAscii && unit > "\x7f" ? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}` : spelling;
    return escapes.get(unit) ?? escape;
  };
  return (value) => `"${JSON.stringify(value).slice(1, -1).replace(SPELLING, respell)}"`;
}

/** What stands between two items. A list of one shows it by what follows its `[`, or else by the `:` before it. */
function separatorOf(text: string, list: JsonValue): string {
  const [first, second] = stringsOf(list);
  if (second) return text.slice(first.end, second.start);
  return `,${text.slice(list.start + 1, first.start) || (text[list.start - 1] === " " ? " " : "")}`;
}

/** The text to put from the first string of a `source` to its last. */
export function writeSource(text: string, source: JsonValue, code: string): string {
  const written = new Map(
    stringsOf(source).map((part) => [stringAt(part), text.slice(part.start, part.end)]),
  );
  const quote = quoterLike(Array.from(written.values()));
  if (source.type !== "array") return quote(code);
  return splitLines(code)
    .map((line) => written.get(line) ?? quote(line))
    .join(separatorOf(text, source));
}
