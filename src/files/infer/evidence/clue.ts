import type { Peer } from "../../../styles/compat/version.js";
import { checkSetting } from "../../config/keys.js";
import { isOptionName } from "../../../styles/option-table.js";

/** Checked values, by the keys of a config file. */
export type Values = Readonly<Record<string, unknown>>;

/** One use of a formatter on the project's code. */
export interface Run {
  readonly settings: Values;
  /** The files and folders that it takes, from the top of the project. Left out if it is all, or not known. */
  readonly paths?: readonly string[] | undefined;
  /** A hook's own choice among those. */
  readonly takes?: (path: string) => boolean;
}

/** What one command, call or entry says. */
export interface Finding {
  readonly tool: Peer;
  /** Those that it allows, newest first. In `"2.4"` any patch will do, and in `"2"` any minor version. */
  readonly versions?: readonly string[];
  readonly run?: Run;
}

/** From the most telling to the least: what CI runs is enforced, and a `[compat]` entry only allows. */
export const SOURCE_KINDS = ["workflow", "hook", "script", "manifest", "project"] as const;

export interface Clue extends Finding {
  readonly kind: (typeof SOURCE_KINDS)[number];
  /** From the top of the project. */
  readonly file: string;
}

/** The variables of a workflow or a script whose values are plain text. */
export type Variables = ReadonlyMap<string, string>;

export const MENTIONS_A_TOOL = /julia-?format|runic|jlfmt/i;

export function toolNamed(name: unknown): Peer | undefined {
  if (typeof name !== "string") return undefined;
  if (/(^|\/)JuliaFormatter(\.jl)?(\.git)?\/?$/i.test(name)) return "JuliaFormatter";
  return /(^|\/)Runic(\.jl)?(\.git)?\/?$/i.test(name) ? "Runic" : undefined;
}

const RUN_KEYS = ["style", "format_markdown", "ignore"];

/** Keeps the settings that a config could hold. The rest, such as `verbose`, says nothing about the output. */
export function usableSettings(given: Iterable<readonly [string, unknown]>): Values {
  const settings: Record<string, unknown> = {};
  for (const [name, value] of given) {
    if (!isOptionName(name) && !RUN_KEYS.includes(name)) continue;
    try {
      settings[name] = checkSetting(name, value);
    } catch {
      // Its value is computed when the script runs.
    }
  }
  return settings;
}
