/** Everything that the page shows follows from a `State`. */
import { stringify } from "smol-toml";
import { peerOf } from "../../src/styles/compat/resolve.js";
import { parseVersion } from "../../src/styles/compat/version.js";
import { OPTION_NAMES, type OptionName, type OptionValues } from "../../src/styles/option-table.js";
import { optionApplies, resolveSettings, type Settings } from "../../src/styles/settings.js";
import type { StyleName } from "../../src/styles/style.js";
import example from "./example.jl";

export const VIEW_TITLES = {
  output: "Output",
  diff: "Diff",
  tree: "Tree",
  doc: "Doc",
  config: ".formatter.toml",
} as const;

export type View = keyof typeof VIEW_TITLES;
export type OptionValue = OptionValues[OptionName];
export type ChosenOptions = Partial<OptionValues>;

export interface State {
  readonly code: string;
  readonly style: StyleName;
  /** What the user has set. It is kept when the style changes, even where that style has no use for it. */
  readonly options: ChosenOptions;
  readonly view: View;
}

export const INITIAL_STATE: State = { code: example, style: "default", options: {}, view: "output" };

/** The chosen version, unless it is one of the other tool. */
function compatOf({ style, options: { compat } }: State): string | null {
  return compat && parseVersion(compat)?.peer === peerOf(style) ? compat : null;
}

/** What the style, in the chosen version, gives each option that the user has not set. */
export function styleSettings(state: State): Settings {
  return { ...resolveSettings({ style: state.style, compat: compatOf(state) }), compat: null };
}

export function applies(name: OptionName, { style, options }: State): boolean {
  return optionApplies(name, resolveSettings({ style }).layout, options.break_long_lines);
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The options that make a difference to the style, in the table's order. */
export function activeOptions(state: State): ChosenOptions {
  const base = styleSettings(state);
  const chosen = { ...state.options, compat: compatOf(state) };
  const names = OPTION_NAMES.filter(
    (name) => name in chosen && applies(name, state) && !isSame(chosen[name], base[name]),
  );
  return Object.fromEntries(names.map((name) => [name, chosen[name]]));
}

/** Null for a style without one. */
export function marginOf(state: State): number | null {
  return applies("margin", state) ? (state.options.margin ?? styleSettings(state).margin) : null;
}

/** Setting the style's own value unsets the option, so that it follows the next style. */
export function withOption(state: State, name: OptionName, value: OptionValue): ChosenOptions {
  const options = { ...state.options, [name]: value };
  if (isSame(value, styleSettings(state)[name])) delete options[name];
  return options;
}

export function configText(state: State): string {
  const options = Object.entries(activeOptions(state)).map(([name, value]) => [name, value ?? "nothing"]);
  return `${stringify({ style: state.style, ...Object.fromEntries(options) }).trimEnd()}\n`;
}
