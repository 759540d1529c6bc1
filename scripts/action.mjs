// The check that action.yml runs. No shell sees its inputs, so `$(…)`, `$HOME` and `;` in them are only text.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { globSync, isDynamicPattern } from "tinyglobby";

const QUOTED = /"([^"]*)"|'([^']*)'/g;

/** Splits at white space outside quotes, and drops the quotes. A backslash is itself, as in a Windows path. */
function wordsOf(text, input) {
  if (/["']/.test(text.replace(QUOTED, ""))) {
    console.error(`error: a quote is not closed in the action's ${input}`);
    process.exit(2);
  }
  const words = text.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? [];
  return words.map((word) => word.replace(QUOTED, "$1$2"));
}

/** A glob that matches nothing stays, so that the command reports it. */
function expand(word) {
  if (existsSync(word) || !isDynamicPattern(word)) return [word];
  const matches = globSync(word, { onlyFiles: false, expandDirectories: false });
  return matches.length > 0 ? matches.map((path) => path.replace(/\/$/, "")).sort() : [word];
}

/** A line that is the name of a file needs no quotes. */
function pathsOf(line) {
  return existsSync(line) ? [line] : wordsOf(line, "paths").flatMap(expand);
}

const { JLFORMAT_PATHS = "", JLFORMAT_ARGS = "" } = process.env;
const paths = JLFORMAT_PATHS.split("\n").flatMap((line) => pathsOf(line.trim()));
const flags = ["--check", "--output-format=github", ...wordsOf(JLFORMAT_ARGS, "args")];

// In this process, since a glob can match more than fits on a command line.
process.argv = [process.execPath, "jlformat", ...flags, "--", ...(paths.length > 0 ? paths : ["."])];
createRequire(import.meta.url)("../dist/jlformat.cjs");
