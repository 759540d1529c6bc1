import { FLAG_GROUPS, type Flag } from "./flags.js";
import { hyphenated, OPTION_FLAGS } from "./option-flags.js";

const WIDTH = 80;
const HELP_COLUMN = 31;

const INTRODUCTION = `Formats Julia code, without changing what it means.

Usage: jlformat [flags] [paths]   With no path, or -, read standard input
       jlformat lsp [--stdio]     Run the language server
       jlformat init [folder]     Work out and write the config of a project`;

const CONCLUSION = `Every option of .formatter.toml is a flag too, such as --margin=80.
Exit status: 0 success, 1 --check found changes, 2 error.`;

function flagLine([name, { short, value, optional, help }]: [string, Flag]): string {
  const argument = value === undefined ? "" : optional ? `[=${value}]` : ` ${value}`;
  return `  ${short ? `-${short},` : "   "} --${name}${argument} `.padEnd(HELP_COLUMN) + help;
}

export function generalHelp(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) =>
    [`${title}:`, ...Object.entries<Flag>(flags).map(flagLine)].join("\n"),
  );
  return `${[INTRODUCTION, ...groups, CONCLUSION].join("\n\n")}\n`;
}

function wrap(text: string, indent: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent.length - 1}}(?= |$)`, "g")) ?? [];
  return lines.map((line) => indent + line).join("\n");
}

function valuesOf(spec: (typeof OPTION_FLAGS)[string]): string {
  switch (spec.type) {
    case "boolean":
      return "[=true|false]";
    case "boolean-or-nothing":
      return "[=true|false|nothing]";
    case "integer":
      return "=N";
    case "choice":
      return `=${spec.choices.join("|")}`;
    case "strings":
      return "=NAME (repeatable)";
    case "version":
      return '="TOOL VERSION"';
  }
}

export function optionsHelp(): string {
  const entries = Object.entries(OPTION_FLAGS).map(([name, spec]) => {
    const hasDefault = "default" in spec && spec.default !== null && spec.type !== "strings";
    const fallback = hasDefault ? ` Default: ${spec.default}.` : "";
    return `  --${hyphenated(name)}${valuesOf(spec)}\n${wrap(spec.description + fallback, "      ")}\n`;
  });
  return `Formatting options. A style changes their defaults, and --no-NAME means =false.\n\n${entries.join("")}`;
}
