import { showValue } from "../../styles/check-option.js";
import { peerOf } from "../../styles/compat/resolve.js";
import { compatWarning, parseVersion } from "../../styles/compat/version.js";
import { OptionError } from "../../styles/option-error.js";
import { isOptionName, OPTION_NAMES } from "../../styles/option-table.js";
import {
  baseStyleOf,
  optionApplies,
  resolveSettings,
  type Options,
  type Settings,
} from "../../styles/settings.js";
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
  /** The place of its layer, from the weakest up. */
  readonly strength: number;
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

type Origins = Map<string, Origin>;

function warningAt({ path, line, column, sourceLine }: Origin, message: string): Problem {
  return { name: "Warning", path, message, line, column, sourceLine };
}

/** Takes out a setting that `cause` makes void. */
function drop(origins: Origins, name: string, cause: Origin | undefined, why: string): Problem[] {
  const origin = origins.get(name) as Origin;
  origins.delete(name);
  // Where an override is the cause, the file's own settings still serve its other files.
  const isExpected =
    origin.source === "fallback" || (origin.source === "file" && cause?.source === "override");
  return isExpected ? [] : [warningAt(origin, `${name} has no effect ${why}`)];
}

/** If `style` is one tool's and `compat` the other's, the stronger wins. Side by side, they stay an error. */
function settleTool(origins: Origins): Problem[] {
  const [style, compat] = [origins.get("style"), origins.get("compat")];
  if (!style || !compat?.value || style.strength === compat.strength) return [];
  const base = baseStyleOf({ style: style.value as Options["style"], compat: compat.value as string });
  if (peerOf(base) === parseVersion(compat.value as string)?.peer) return [];
  return style.strength > compat.strength
    ? drop(origins, "compat", style, `in the ${base} style, which is ${peerOf(base)}'s`)
    : drop(origins, "style", compat, `with compat = ${showValue(compat.value)}`);
}

function optionsFrom(origins: Origins, names: readonly string[]): Options {
  return Object.fromEntries(
    names.filter((name) => origins.has(name)).map((name) => [name, origins.get(name)?.value]),
  );
}

function checked(origins: Origins, options: Options): Settings {
  try {
    return resolveSettings(options);
  } catch (error) {
    const origin = error instanceof OptionError ? origins.get(error.option) : undefined;
    throw origin?.path ? new ConfigError(origin.path, (error as OptionError).message, origin) : error;
  }
}

/** Later layers win. Throws a `ConfigError` or an `OptionError` if the options do not go together. */
export function mergeLayers(layers: readonly Layer[]): Merged {
  const origins: Origins = new Map();
  layers.forEach(({ source, path, settings }, strength) => {
    for (const [name, { value, place }] of settings)
      origins.set(name, { source, path, strength, value, ...place });
  });
  const warnings = settleTool(origins);
  const compat = origins.get("compat");
  const doubt = compatWarning(compat?.value);
  if (compat && doubt) warnings.push(warningAt(compat, doubt));

  const { layout, break_long_lines } = checked(
    origins,
    optionsFrom(origins, ["style", "compat", "break_long_lines"]),
  );
  for (const name of origins.keys()) {
    if (!isOptionName(name) || optionApplies(name, layout, break_long_lines)) continue;
    const why = `in the Runic style${name === "margin" ? " without break_long_lines" : ""}`;
    warnings.push(...drop(origins, name, origins.get("style") ?? compat, why));
  }

  const options = optionsFrom(origins, ["style", ...OPTION_NAMES]);
  checked(origins, options);
  return { options, origins, hasMargin: layout.lineBreaks === "margin", warnings };
}
