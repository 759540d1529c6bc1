/** Code in a docstring is written with the string's escapes, and each must come back as it was spelt. */
import { parse } from "../../../syntax/tree.js";
import type { CodeFormatter } from "../container.js";

/** A character that may be escaped, with its backslash if it is. The `\` of `\n` matches alone. */
const ESCAPABLE = /\\?[\\$"]/g;

const escapesOf = (text: string): string => text.match(/\\[^]/g)?.join("") ?? "";

/** Formatting keeps quotes, dollars and backslashes in their order, so each gets its own spelling back. */
function formatEscaped(code: string, formatter: CodeFormatter): string | null {
  const spellings: readonly string[] = code.match(ESCAPABLE) ?? [];
  // What is interpolated is not known, so neither is the code.
  if (spellings.includes("$")) return null;
  const formatted = formatter.format(code.replace(ESCAPABLE, (spelling) => spelling[spelling.length - 1]));
  if (formatted === null) return null;
  let count = 0;
  let isSameOrder = true;
  const escaped = formatted.replace(/[\\$"]/g, (character) => {
    const spelling = spellings[count++] ?? "";
    isSameOrder &&= spelling.endsWith(character);
    return spelling;
  });
  return isSameOrder && count === spellings.length && escapesOf(escaped) === escapesOf(code) ? escaped : null;
}

/** Inside `"""`, three quotes need only the first one escaped. */
const shortenTripleQuotes = (code: string): string =>
  code.replace(/\\"\\"\\"(?!\\?")|(?:\\?")+|\\[^]/g, (match) => (match === '\\"\\"\\"' ? '\\"""' : match));

/** A formatter for the code as it is spelt in a string. */
export function throughEscapes(formatter: CodeFormatter, isTripleQuoted: boolean): CodeFormatter {
  const { followsRunic } = formatter;
  return {
    followsRunic,
    format(code) {
      // Runic reads the code with its escapes, and leaves alone what is not valid that way.
      if (followsRunic && code.includes("\\") && parse(code).diagnostics.length > 0) return null;
      const formatted = formatEscaped(code, formatter);
      return formatted !== null && isTripleQuoted && !followsRunic
        ? shortenTripleQuotes(formatted)
        : formatted;
    },
  };
}
