import { checkSetting, FILE_KEYS } from "../files/config/keys.js";
import { OPTION_TABLE, type OptionSpec } from "../styles/option-table.js";
import { UsageError } from "./usage-error.js";

/** The config keys that get a flag made from their name. */
export const OPTION_FLAGS: Readonly<
  Record<string, OptionSpec | (typeof FILE_KEYS)["format_markdown" | "format_notebooks"]>
> = {
  ...OPTION_TABLE,
  format_markdown: FILE_KEYS.format_markdown,
  format_notebooks: FILE_KEYS.format_notebooks,
};

export function hyphenated(option: string): string {
  return option.replaceAll("_", "-");
}

export function isSwitch(option: string): boolean {
  return OPTION_FLAGS[option].type.startsWith("boolean");
}

/** The option that `--name` sets. `--no-name` turns a switch off, and underscores are jlfmt's old spelling. */
export function optionOfFlag(name: string): { option: string; isNegated: boolean } | undefined {
  const key = name.replaceAll("-", "_");
  const option = key.replace(/^no_/, "");
  const isNegated = option !== key;
  return Object.hasOwn(OPTION_FLAGS, option) && (!isNegated || isSwitch(option))
    ? { option, isNegated }
    : undefined;
}

/** Reads a flag's text as TOML would its value. A list grows by one item with each use of its flag. */
export function optionValue(option: string, text: string, previous: unknown): unknown {
  const { type } = OPTION_FLAGS[option];
  let value: unknown = text;
  if (type === "strings") value = [...((previous as string[] | undefined) ?? []), text];
  else if (type === "integer" && /^[+-]?\d[\d_]*$/.test(text)) value = Number(text.replaceAll("_", ""));
  else if (isSwitch(option) && /^(true|false)$/i.test(text)) value = text.toLowerCase() === "true";
  try {
    return checkSetting(option, value);
  } catch (error) {
    throw new UsageError((error as Error).message.replace(option, `--${hyphenated(option)}`));
  }
}
