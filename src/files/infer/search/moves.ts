/** The single changes that the search may make to a candidate. */
import type { OptionName } from "../../../styles/option-table.js";
import { resolveSettings } from "../../../styles/settings.js";
import { type Candidate, optionsOf, type Price, PRICES, styleOf, without } from "../candidate.js";
import { type Habits, USUAL_MARGINS } from "./habits.js";

/** Undefined where it does not apply. */
export type Move = (candidate: Candidate) => Candidate | undefined;

const BOTH = [true, false];
/** Code that a rewrite was applied to is as stable without it, so only turning one off can save a line. */
const OFF = [false];

/** The values worth trying. Those that change most lines come first, so that they do not hide the others. */
const VALUES: { readonly [Name in OptionName]?: readonly unknown[] } = {
  normalize_line_endings: ["auto"],
  whitespace_in_kwargs: BOTH,
  whitespace_typedefs: BOTH,
  always_for_in: [true, false, null],
  for_in_replacement: ["∈", "="],
  whitespace_ops_in_indices: BOTH,
  always_use_return: OFF,
  yas_style_nesting: [true],
  trailing_comma: [true, false, null],
  join_lines_based_on_source: BOTH,
  annotate_untyped_fields_with_any: OFF,
  separate_kwargs_with_semicolon: OFF,
  short_to_long_function_def: OFF,
  import_to_using: OFF,
  pipe_to_function_call: OFF,
  conditional_to_if: OFF,
  remove_extra_newlines: OFF,
  surround_whereop_typeparameters: OFF,
  trailing_zero: OFF,
  indent_submodule: BOTH,
  align_assignment: [true],
  align_struct_field: [true],
  align_pair_arrow: [true],
  align_conditional: [true],
  align_matrix: [true],
  disallow_single_arg_nesting: BOTH,
  variable_call_indent: [["Dict"]],
  v2_stable_multiline_strings: [true],
};

/** Sets an option or, if the style has that value by itself, takes it out. */
export function withOption(candidate: Candidate, name: OptionName, value: unknown): Candidate {
  const plain = without(candidate, name);
  if (resolveSettings(optionsOf(plain))[name] === value) return plain;
  const isLenient = value === null || (name === "join_lines_based_on_source" && value === true);
  const price: Price = isLenient ? PRICES.leniency : PRICES.option;
  return { ...plain, [name]: { value, why: "the code is written so", price } };
}

function optionMove(name: OptionName, valueFor: (candidate: Candidate) => unknown): Move {
  return (candidate) => {
    const value = valueFor(candidate);
    if (styleOf(candidate) === "runic" || value === undefined) return undefined;
    return withOption(candidate, name, value);
  };
}

export const marginOf = (candidate: Candidate): number => resolveSettings(optionsOf(candidate)).margin;

export function optionMoves({ indent, usesTabs, margins }: Habits): Move[] {
  const margin = (valueFor: (current: number) => number | undefined): Move =>
    optionMove("margin", (candidate) => valueFor(marginOf(candidate)));
  return [
    optionMove("use_tabs", () => usesTabs),
    ...[indent, 4].map((value) => optionMove("indent", () => value)),
    ...Object.entries(VALUES).flatMap(([name, values]) =>
      values.map((value) => optionMove(name as OptionName, () => value)),
    ),
    ...[92, ...margins].map((value) => margin(() => value)),
    margin((current) => USUAL_MARGINS.find((usual) => usual > current)),
    margin((current) => USUAL_MARGINS.findLast((usual) => usual < current)),
    ...[5, -5, 2, -2, 1, -1].map((step) => margin((current) => current + step)),
  ];
}
