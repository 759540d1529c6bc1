import { OptionError } from "../../styles/option-error.js";
import { isOptionName, OPTION_NAMES } from "../../styles/option-table.js";
import { optionApplies, resolveSettings, type Options } from "../../styles/settings.js";
import { ConfigError, type Place, type Problem } from "../errors.js";

/** One source of settings: a config file, one of its overrides, the caller's options or the fallback. */
export interface Layer {
  readonly source: "fallback" | "file" | "override" | "caller";
  readonly path?: string;
  readonly settings: ReadonlyMap<string, { readonly value: unknown; readonly place?: Place }>;
}

/** The setting that won. */
export interface Origin extends Place {
  readonly source: Layer["source"];
  readonly path: string | undefined;
  readonly value: unknown;
}

export interface Merged {
  /** Valid for `format`. */
  readonly options: Options;
  readonly origins: ReadonlyMap<string, Origin>;
  /** False for the Runic style. */
  readonly hasMargin: boolean;
  readonly warnings: readonly Problem[];
}

/** Later layers win. Throws a `ConfigError` or an `OptionError` if the options do not go together. */
export function mergeLayers(layers: readonly Layer[]): Merged {
  const origins = new Map<string, Origin>();
  for (const { source, path, settings } of layers) {
    for (const [name, { value, place }] of settings) origins.set(name, { source, path, value, ...place });
  }
  const style = origins.get("style");
  const { layout } = resolveSettings({ style: style?.value as Options["style"] });

  const breaksLongLines = origins.get("break_long_lines")?.value === true;

  const warnings: Problem[] = [];
  for (const [name, { source, path, line, column, sourceLine }] of origins) {
    if (!isOptionName(name) || optionApplies(name, layout, breaksLongLines)) continue;
    origins.delete(name);
    // Where an override picks the Runic style, the file's own options still serve its other files.
    if (source === "fallback" || (source === "file" && style?.source === "override")) continue;
    const message = `${name} has no effect in the Runic style`;
    warnings.push({ name: "Warning", path, message, line, column, sourceLine });
  }

  const names = ["style", ...OPTION_NAMES].filter((name) => origins.has(name));
  const options: Options = Object.fromEntries(names.map((name) => [name, origins.get(name)?.value]));
  try {
    resolveSettings(options);
  } catch (error) {
    const origin = error instanceof OptionError ? origins.get(error.option) : undefined;
    throw origin?.path ? new ConfigError(origin.path, (error as OptionError).message, origin) : error;
  }
  return { options, origins, hasMargin: layout.lineBreaks === "margin", warnings };
}
