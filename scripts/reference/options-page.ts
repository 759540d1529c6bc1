import { format, type Options } from "../../src/index.js";
import { describeAllowed } from "../../src/styles/check-option.js";
import {
  OPTION_NAMES,
  OPTION_TABLE,
  type OptionName,
  type OptionSpec,
} from "../../src/styles/option-table.js";
import { resolveSettings } from "../../src/styles/settings.js";
import { codeBlock, withOptions } from "./markdown.js";

const STYLES = ["yas", "blue", "sciml", "minimal"] as const;

/** What the page says of an option beyond its description. */
const NOTES: Partial<Record<OptionName, string>> = {
  compat: "[Versions](versions.md) lists what each one changes.",
  sort_imports: `- The order is alphabetical, whatever the letter case. A module's own name comes first in its list, and relative modules come last.
- Blank lines and comments between names set groups apart, and each group is sorted by itself.
- With \`"all"\`, a run of statements ends at a blank line or other code. The comments above a statement and at the end of its line move
  with it, but not a shebang, a licence or title at the top of the file, or the marks that tools read, like \`#! format: off\`,
  \`# %%\`, \`# COV_EXCL_START\` and Quarto's \`#|\`. Pluto's own imports stay too.
  The modules of \`using B, A\` are sorted too. **This changes the order of loading**, which matters for packages with side effects.
- Nothing is merged or removed. A list or run stays as it is if its order shows: if it brings in two things under one name, or a
  relative module that an earlier line names.
- Imports in quotes stay, and so do those in macro calls without \`transform_syntax_in_macros\`.`,
};

function toml(name: OptionName, value: unknown): string {
  if (value === null) return OPTION_TABLE[name].type === "boolean-or-nothing" ? '`"nothing"`' : "unset";
  return `\`${JSON.stringify(value)}\``;
}

/** An option's example, as the formatter lays it out without and with the example's value. */
export function exampleOf(name: OptionName): { before: string; after: string } {
  const { code, value, with: others }: OptionSpec["example"] = OPTION_TABLE[name].example;
  return {
    before: format(code, others as Options),
    after: format(code, { ...others, [name]: value } as Options),
  };
}

function section(name: OptionName): string {
  const spec: OptionSpec = OPTION_TABLE[name];
  const { before, after } = exampleOf(name);
  return [
    `### \`${name}\``,
    `${spec.description} Takes ${describeAllowed(spec)}.`.replaceAll("<", "\\<"),
    ...(NOTES[name] ? [NOTES[name]] : []),
    `Left at its default${withOptions(spec.example.with)}:`,
    codeBlock(before),
    `Set to ${toml(name, spec.example.value)}:`,
    codeBlock(after),
  ].join("\n\n");
}

function defaultsRow(name: OptionName): string {
  const usual = toml(name, OPTION_TABLE[name].default);
  const cells = STYLES.map((style) => toml(name, resolveSettings({ style })[name]));
  return `| [\`${name}\`](#${name}) | ${usual} | ${cells.map((cell) => (cell === usual ? "" : cell)).join(" | ")} |`;
}

export function optionsPage(): string {
  return `<!-- Generated from src/styles/option-table.ts by \`npm run reference\`. -->

# Options

Each option has the same name in [\`.formatter.toml\`](configuration.md) and in [\`format(text, options)\`](library.md), and is
a [flag](command-line.md) with hyphens. The [Runic style](runic.md) takes only \`compat\`, \`always_use_return\`, \`sort_imports\`,
\`format_docstrings\`, \`format_prose\` and \`break_long_lines\`, and with the last also \`margin\`.

[\`compat\`](versions.md) can change what a style gives an option.

## Values by style

An empty cell means the same as in the default style.

| Option | Default | YAS | Blue | SciML | Minimal |
| --- | --- | --- | --- | --- | --- |
${OPTION_NAMES.map(defaultsRow).join("\n")}

## Reference

The examples are the formatter's own output.

${OPTION_NAMES.map(section).join("\n\n")}
`;
}
