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
