import { showValue } from "../styles/check-option.js";
import { OptionError } from "../styles/option-error.js";
import { resolveSettings, type Options } from "../styles/settings.js";
import { checkType } from "./config/keys.js";
import type { ConfigOptions } from "./config/resolver.js";

export interface WalkOptions {
  /** Also enter nested repositories, such as submodules. */
  readonly recurse?: boolean | undefined;
  /** Also enter the home folder and Julia depots. Implies `recurse`. */
  readonly force_recurse?: boolean | undefined;
}

export interface FileOptions extends ConfigOptions, Pick<Options, "lines" | "verify"> {
  /** Write the result back to each file that changes. False by default. */
  readonly write?: boolean | undefined;
}

export interface PathsOptions extends FileOptions, WalkOptions {
  /** Format only the lines that differ from this git revision. */
  readonly changed?: string | undefined;
  /** Remember which files are formatted: true for the user's cache folder, or the folder to use. */
  readonly cache?: boolean | string | undefined;
  /** The most threads to use. By default, as many as will finish soonest. */
  readonly threads?: number | undefined;
  /** Stop at the first error. */
  readonly fail_fast?: boolean | undefined;
}

const OPTION_TYPES = {
  write: "boolean",
  recurse: "boolean",
  force_recurse: "boolean",
  fail_fast: "boolean",
  prioritize_config_file: "boolean",
  changed: "string",
  config_dir: "string",
  extensions: "strings",
} as const;

/** The formatting options are checked with the config. `write: "false"` must not pass for true. */
export function checkOptions(options: PathsOptions): void {
  const { lines, verify, threads, config, cache, changed } = options;
  resolveSettings({ lines, verify });
  for (const [name, type] of Object.entries(OPTION_TYPES)) {
    const value = options[name as keyof typeof OPTION_TYPES];
    if (value !== undefined) checkType(name, type, value);
  }
  if (config !== undefined && config !== false) checkType("config", "string", config);
  if (cache !== undefined && typeof cache !== "boolean") checkType("cache", "string", cache);
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
    throw new OptionError("threads", `threads must be a whole number, 1 or more, not ${showValue(threads)}`);
  }
  if (lines && changed !== undefined) throw new OptionError("lines", "lines and changed exclude each other");
}
