import { styles } from "./built-in.js";
import { checkOption, showValue } from "./check-option.js";
import type { Quirks } from "./compat/changes/index.js";
import { dialectOf, NO_QUIRKS, peerOf } from "./compat/resolve.js";
import { parseVersion } from "./compat/version.js";
import { DEFAULT_LAYOUT, type Layout, LAYOUT_CHOICES } from "./layout.js";
import { OptionError, unknownName } from "./option-error.js";
import {
  isOptionName,
  OPTION_NAMES,
  OPTION_TABLE,
  type OptionInputs,
  type OptionName,
  type OptionValues,
} from "./option-table.js";
import { type Style, STYLE_NAMES, type StyleName } from "./style.js";

/** First and last line, counted from 1, inclusive. */
export type LineRange = readonly [first: number, last: number];

export interface Options extends OptionInputs {
  readonly style?: StyleName | Style | undefined;
  /** Format only these lines. */
  readonly lines?: readonly LineRange[] | undefined;
  /** Treat the text as a file, which ends in exactly one newline, and not as a snippet. */
  readonly whole_file?: boolean | undefined;
  /** Check that the output means what the input did. True by default. */
  readonly verify?: boolean | undefined;
}

/** Options after validation, with the style's values filled in. */
export interface Settings extends OptionValues {
  readonly layout: Layout;
  /** Where the version that `compat` names differs from the output without it. */
  readonly quirks: Quirks;
  readonly lines: readonly LineRange[] | null;
  readonly whole_file: boolean;
  readonly verify: boolean;
}

type Draft = { -readonly [Name in keyof Settings]: Name extends "layout" ? Layout : unknown };

const CALL_OPTIONS = ["style", "lines", "whole_file", "verify"];
const SOURCE_LAYOUT_OPTIONS: readonly OptionName[] = [
  "compat",
  "always_use_return",
  "break_long_lines",
  "sort_imports",
  "format_docstrings",
  "format_prose",
];
const STYLE_PARTS = ["extends", "options", "layout"];
const MAX_STYLE_DEPTH = 100;

const DEFAULTS = {
  ...Object.fromEntries(OPTION_NAMES.map((name) => [name, OPTION_TABLE[name].default])),
  layout: DEFAULT_LAYOUT,
  quirks: NO_QUIRKS,
  lines: null,
  whole_file: false,
  verify: true,
} as Settings;

/** The Runic style has almost no options, and a margin only with `break_long_lines`. */
export function optionApplies(name: OptionName, layout: Layout, breaksLongLines = false): boolean {
  if (layout.lineBreaks === "margin") return true;
  return name === "margin" ? breaksLongLines : SOURCE_LAYOUT_OPTIONS.includes(name);
}

/** Finds a built-in style by its name, in any letter case. */
export function checkStyleName(given: unknown): StyleName {
  const name = STYLE_NAMES.find((known) => typeof given === "string" && known === given.toLowerCase());
  if (name) return name;
  const allowed = STYLE_NAMES.map((known) => `"${known}"`).join(", ");
  throw new OptionError("style", `style must be one of ${allowed}, not ${showValue(given)}`);
}

function applyLayout(draft: Draft, layout: Partial<Layout>): void {
  for (const [name, choice] of Object.entries(layout)) {
    if (!Object.hasOwn(LAYOUT_CHOICES, name)) {
      throw unknownName("layout decision", name, Object.keys(LAYOUT_CHOICES));
    }
    const choices: readonly unknown[] = LAYOUT_CHOICES[name as keyof Layout];
    if (!choices.includes(choice)) {
      const allowed = choices.map(showValue).join(", ");
      throw new OptionError(name, `${name} must be one of ${allowed}, not ${showValue(choice)}`);
    }
  }
  draft.layout = { ...draft.layout, ...layout };
}

function applyLayer(draft: Draft, { layout, options }: Style): void {
  if (layout) applyLayout(draft, layout);
  for (const [name, value] of Object.entries(options ?? {})) {
    if (!isOptionName(name)) throw unknownName("option", name, OPTION_NAMES);
    if (value !== undefined) draft[name] = checkOption(name, value);
  }
}

/** A style as the built-in style that it rests on, if it names one, and the user's own on top, lowest first. */
function layersOf(style: unknown): { base: StyleName | undefined; own: Style[] } {
  const own: Style[] = [];
  for (let given = style; given !== undefined; given = own[0].extends) {
    if (own.length > MAX_STYLE_DEPTH) throw new OptionError("style", "style extends itself");
    const isObject = typeof given === "object" && given !== null && !Array.isArray(given);
    const base = isObject ? STYLE_NAMES.find((name) => styles[name] === given) : checkStyleName(given);
    if (base) return { base, own };
    const stray = Object.keys(given as Style).find((key) => !STYLE_PARTS.includes(key));
    if (stray !== undefined) throw unknownName("part of a style", stray, STYLE_PARTS);
    own.unshift(given as Style);
  }
  return { base: undefined, own };
}

/** The built-in style that options rest on: the one that they name, or else the one that `compat` implies. */
export function baseStyleOf({ style, compat }: Pick<Options, "style" | "compat">): StyleName {
  return layersOf(style).base ?? (parseVersion(String(compat))?.peer === "Runic" ? "runic" : "default");
}

/** The built-in style, then what the version changes in it, then the user's own styles. */
function applyStyle(draft: Draft, options: Options): void {
  const { own } = layersOf(options.style);
  const given = [...own.map((style) => style.options?.compat), options.compat].findLast(
    (v) => v !== undefined,
  );
  const compat = checkOption("compat", given ?? null);
  const base = baseStyleOf({ style: options.style, compat });
  applyLayer(draft, styles[base]);
  const version = compat && parseVersion(compat);
  if (version) {
    if (version.peer !== peerOf(base)) {
      throw new OptionError("compat", `compat is "${compat}", but the style "${base}" is ${peerOf(base)}'s`);
    }
    const dialect = dialectOf(version, base);
    applyLayer(draft, dialect);
    draft.quirks = dialect.quirks;
  }
  for (const style of own) applyLayer(draft, style);
}

function checkLines(lines: unknown): readonly LineRange[] {
  const isRange = (range: unknown): boolean =>
    Array.isArray(range) &&
    range.length === 2 &&
    range.every(Number.isInteger) &&
    range[0] >= 1 &&
    range[0] <= range[1];
  if (Array.isArray(lines) && lines.every(isRange)) return lines as LineRange[];
  throw new OptionError(
    "lines",
    `lines must be a list of [first, last] with 1 <= first <= last, not ${showValue(lines)}`,
  );
}

/** Validates options and fills in the rest from the style. Throws an `OptionError`. */
export function resolveSettings(options: Options = {}): Settings {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new OptionError("options", `options must be an object, not ${showValue(options)}`);
  }
  const draft: Draft = { ...DEFAULTS };
  applyStyle(draft, options);
  const breaksLongLines = checkOption("break_long_lines", options.break_long_lines ?? draft.break_long_lines);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || name === "style") continue;
    if (name === "lines") {
      draft.lines = checkLines(value);
    } else if (name === "whole_file" || name === "verify") {
      if (typeof value !== "boolean") {
        throw new OptionError(name, `${name} must be true or false, not ${showValue(value)}`);
      }
      draft[name] = value;
    } else if (!isOptionName(name)) {
      throw unknownName("option", name, [...OPTION_NAMES, ...CALL_OPTIONS]);
    } else if (optionApplies(name, draft.layout, breaksLongLines)) {
      draft[name] = checkOption(name, value);
    } else {
      const detail =
        name === "margin"
          ? " without break_long_lines"
          : `, which takes only ${SOURCE_LAYOUT_OPTIONS.join(", ")}`;
      throw new OptionError(name, `${name} has no effect in the Runic style${detail}`);
    }
  }
  if (draft.force_long_function_def && !draft.short_to_long_function_def) {
    throw new OptionError(
      "force_long_function_def",
      "force_long_function_def needs short_to_long_function_def to be true",
    );
  }
  return draft as Settings;
}
