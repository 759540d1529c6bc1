import { SELECTION_KEYS } from "../files/config/keys.js";
import type { Origin } from "../files/config/merge.js";
import type { TracedConfig } from "../files/config/resolver.js";
import { OPTION_NAMES } from "../styles/option-table.js";
import { baseStyleOf, optionApplies, resolveSettings } from "../styles/settings.js";
import { hyphenated } from "./option-flags.js";
import { displayPath, visible } from "./problems.js";

const SKIP_NOTES = {
  ignored: "# This path is ignored, so it is left alone.",
  "markdown-off": "# This is Markdown, which is left alone without format_markdown = true.",
  "notebooks-off": "# This is a notebook, which is left alone with format_notebooks = false.",
  "other-format": "# This is not Julia, so it is left alone unless --extensions lists it.",
} as const;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function inComment(path: string): string {
  return visible(displayPath(path)).replaceAll("\n", "␊");
}

function describeOrigin(name: string, { source, path, line }: Origin): string {
  if (source === "caller") return `--${hyphenated(name)}`;
  if (path === undefined) return "default for this kind of config file";
  return `${inComment(path)}:${line}${source === "override" ? " (override)" : ""}`;
}

/** The settings to show, in order. Those for which no value says "not set" are shown only if they are set. */
function valuesInForce({ options, origins, hasMargin }: TracedConfig): Map<string, unknown> {
  const settings = resolveSettings(options);
  const values = new Map<string, unknown>([["style", baseStyleOf(options)]]);
  for (const name of OPTION_NAMES) {
    if (optionApplies(name, settings.layout, settings.break_long_lines)) values.set(name, settings[name]);
  }
  if (settings.compat === null) values.delete("compat");
  if (hasMargin) values.set("format_markdown", false);
  for (const name of SELECTION_KEYS) {
    if (origins.has(name)) values.set(name, origins.get(name)?.value);
  }
  return values;
}

/** The options in force, as a valid `.formatter.toml` whose comments say where each value came from. */
export function describeConfig(config: TracedConfig): string {
  const { file, options, origins, skip } = config;
  const style = baseStyleOf(options);
  const defaults: Record<string, unknown> = { ...resolveSettings(), style: "default" };
  const ofStyle: Record<string, unknown> = { ...resolveSettings({ style }), style: "default" };
  const sourceOf = (name: string, value: unknown): string => {
    const origin = origins.get(name);
    if (origin) return describeOrigin(name, origin);
    if (!(name in defaults)) return "default";
    if (!isSame(value, ofStyle[name])) return `as in ${options.compat}`;
    return isSame(value, defaults[name]) ? "default" : `the ${style} style`;
  };
  const lines = [...valuesInForce(config)].map(
    ([name, value]) =>
      `${`${name} = ${JSON.stringify(value ?? "nothing")}`.padEnd(42)} # ${sourceOf(name, value)}`,
  );
  const header = file === null ? "# No config file" : `# Config file: ${inComment(file)}`;
  return `${[header, ...(skip ? [SKIP_NOTES[skip]] : []), ...lines].join("\n")}\n`;
}
