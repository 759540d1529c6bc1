import { parse, TomlError } from "smol-toml";
import { ConfigError } from "../errors.js";

export type Table = Record<string, unknown>;

/** The usual slips, by the line that has them. The first that fits is told. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [/\r/, "its lines end in a bare CR; save it with LF or CRLF"],
  [/^[^"'#]*[^\S \t]/, "a space here is a special one, as from a web page; type it again"],
  // `True`
  [/=\s*(?!true|false)(?:[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee])\b/, "write true or false, in lower case"],
  [/=\s*(?:yes|no|on|off)\s*(?:#|$)/i, 'write true or false, or text in "straight quotes"'],
  // `"gen\data"`
  [/"[^"\\]*\\[^"\\]/, "write / between folders, not \\"],
  // `blue`, `:blue` and `“blue”`
  [/=[\s[]*(?!true\b|false\b)[:\u201c\u2018a-z]/i, 'text needs "straight quotes"'],
];

/** Throws a `ConfigError`. */
export function parseToml(text: string, path: string): Table {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const { line, column, message } = error;
    const sourceLine = text.split(/\r?\n/)[line - 1] ?? "";
    const reason = message.split("\n")[0].replace("Invalid TOML document", "not valid TOML");
    const hint = HINTS.find(([slip]) => slip.test(sourceLine))?.[1];
    throw new ConfigError(path, hint ? `${reason}; ${hint}` : reason, { line, column, sourceLine });
  }
}
