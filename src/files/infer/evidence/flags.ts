/** The command lines of `jlfmt` and `runic`. */
import type { Peer } from "../../../styles/compat/version.js";
import { isOptionName, OPTION_TABLE } from "../../../styles/option-table.js";
import { type Finding, usableSettings } from "./clue.js";

const OTHER_FLAGS_WITH_VALUE =
  /^(style|ignore|extensions|output|lines|config_dir|stdin_filename|threads|o|t)$/;
const LITERALS: Readonly<Record<string, unknown>> = { true: true, false: false, nothing: null };

function takesValue(name: string, next: string): boolean {
  if (!isOptionName(name)) return OTHER_FLAGS_WITH_VALUE.test(name);
  return !OPTION_TABLE[name].type.startsWith("boolean") || Object.hasOwn(LITERALS, next);
}

function valueOf(text: string | undefined): unknown {
  if (text === undefined) return true;
  return /^\d+$/.test(text) ? Number(text) : Object.hasOwn(LITERALS, text) ? LITERALS[text] : text;
}

/** `docstrings` and `extensions` are Runic's names, on its command line and in its action. */
export function runicSettings(docstrings: unknown, extensions: unknown): [string, unknown][] {
  const isOn = {
    format_docstrings: `${docstrings}` === "true",
    format_markdown: /\bq?md\b/.test(`${extensions}`),
  };
  return Object.entries(isOn).filter(([, value]) => value);
}

export function readFlags(tool: Peer, words: readonly string[]): Finding {
  const flags = new Map<string, unknown>();
  const paths: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const [, dashed, attached] = /^--?([\w-]*)(?:=(.*))?$/s.exec(words[at]) ?? [];
    if (dashed === undefined) {
      paths.push(words[at]);
      continue;
    }
    const name = dashed.replaceAll("-", "_");
    const text = attached ?? (takesValue(name, words[at + 1]) ? words[++at] : undefined);
    const isList = name === "ignore" || name === "variable_call_indent";
    if (name.startsWith("no_")) flags.set(name.slice("no_".length), false);
    else flags.set(name, isList ? [flags.get(name) ?? [], text].flat() : valueOf(text));
  }
  const given = tool === "Runic" ? runicSettings(flags.get("docstrings"), flags.get("extensions")) : flags;
  // The shell would fill these in.
  const areKnown = paths.length > 0 && !paths.some((path) => /[$*?{`]/.test(path));
  return { tool, run: { settings: usableSettings(given), paths: areKnown ? paths : undefined } };
}
