import type { Origin } from "../files/config/merge.js";
import type { TracedConfig } from "../files/config/resolver.js";
import { OPTION_NAMES } from "../styles/option-table.js";
import { optionApplies, resolveSettings } from "../styles/settings.js";
import { hyphenated } from "./option-flags.js";
import { displayPath, visible } from "./problems.js";

const SKIP_NOTES = {
  ignored: "# This path is ignored, so it is left alone.",
  "markdown-off": "# This is Markdown, which is left alone without format_markdown = true.",
  "other-format": "# This is not Julia, so it is left alone unless --extensions lists it.",
} as const;

function inComment(path: string): string {
  return visible(displayPath(path)).replaceAll("\n", "␊");
}

function describeOrigin(name: string, { source, path, line }: Origin): string {
  if (source === "caller") return `--${hyphenated(name)}`;
  if (path === undefined) return "default for this kind of config file";
  return `${inComment(path)}:${line}${source === "override" ? " (override)" : ""}`;
}

/** The options in force, as a valid `.formatter.toml` whose comments say where each value came from. */
export function describeConfig({ file, options, origins, skip }: TracedConfig): string {
  const settings = resolveSettings(options);
  const defaults = resolveSettings();
  const values = new Map<string, unknown>([["style", options.style ?? "default"]]);
  for (const name of OPTION_NAMES)
    if (optionApplies(name, settings.layout, settings.break_long_lines)) values.set(name, settings[name]);
  values.set("format_markdown", origins.get("format_markdown")?.value ?? false);
  for (const name of ["ignore", "exclude", "required_version"]) {
    if (origins.has(name)) values.set(name, origins.get(name)?.value);
  }
  // Unset under the Runic style, it means "named files only", which neither value says.
  if (settings.layout.lineBreaks === "source" && !origins.has("format_markdown"))
    values.delete("format_markdown");

  const lines = [...values].map(([name, value]) => {
    const origin = origins.get(name);
    const isFromStyle = name in defaults && defaults[name as keyof typeof defaults] !== value;
    const source = origin
      ? describeOrigin(name, origin)
      : isFromStyle
        ? `the ${String(options.style)} style`
        : "default";
    return `${`${name} = ${JSON.stringify(value ?? "nothing")}`.padEnd(42)} # ${source}`;
  });
  const header = file === null ? "# No config file" : `# Config file: ${inComment(file)}`;
  return `${[header, ...(skip ? [SKIP_NOTES[skip]] : []), ...lines].join("\n")}\n`;
}
