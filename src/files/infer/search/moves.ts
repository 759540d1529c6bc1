/** The single changes that the search may make to a candidate. */
import type { OptionName } from "../../../styles/option-table.js";
import { resolveSettings } from "../../../styles/settings.js";
import { type Candidate, optionsOf, type Price, PRICES, without } from "../candidate.js";
import { type Habits, USUAL_MARGINS } from "./habits.js";

/** Undefined where it does not apply. */
export type Move = (candidate: Candidate) => Candidate | undefined;

type Choices = { readonly [Name in OptionName]?: readonly unknown[] };

const COMMON_MARGINS = [80, 100, 120];

const BOTH = [true, false];
/** Code that a rewrite was applied to is as stable without it, so only turning one off can save a line. */
const OFF = [false];

/** The values worth trying. Those that change most lines come first, so that they do not hide the others. */
const VALUES: Choices = {
  normalize_line_endings: ["auto"],
  whitespace_in_kwargs: BOTH,
  whitespace_typedefs: BOTH,
  always_for_in: BOTH,
  for_in_replacement: ["∈", "="],
  whitespace_ops_in_indices: BOTH,
  always_use_return: OFF,
  yas_style_nesting: [true],
  trailing_comma: BOTH,
  join_lines_based_on_source: OFF,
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

/** These leave a decision to the author, and so hide whichever option would have made it. They are tried last. */
const LENIENT_VALUES: Choices = {
  join_lines_based_on_source: [true],
  trailing_comma: [null],
  always_for_in: [null],
};

function priceFor(name: OptionName, value: unknown): Price {
  if (name === "margin" && !COMMON_MARGINS.includes(value as number))
    return USUAL_MARGINS.includes(value as number) ? PRICES.rareMargin : PRICES.oddMargin;
  return LENIENT_VALUES[name]?.includes(value) ? PRICES.leniency : PRICES.option;
}

/** Sets an option or, if the style has that value by itself, takes it out. */
export function withOption(candidate: Candidate, name: OptionName, value: unknown): Candidate {
  const plain = without(candidate, name);
  if (resolveSettings(optionsOf(plain))[name] === value) return plain;
  return { ...plain, [name]: { value, why: "the code is written so", price: priceFor(name, value) } };
}

export const marginOf = (candidate: Candidate): number => resolveSettings(optionsOf(candidate)).margin;

function marginMove(next: (current: number) => number | undefined): Move {
  return (candidate) => {
    const margin = next(marginOf(candidate));
    return margin === undefined ? undefined : withOption(candidate, "margin", margin);
  };
}

/** Taking an option out again is a move too, since a later one may do its work. */
function movesFor(choices: Choices): Move[] {
  return (Object.keys(choices) as OptionName[]).flatMap((name): Move[] => [
    (candidate) => (name in candidate ? without(candidate, name) : undefined),
    ...(choices[name] ?? []).map(
      (value): Move =>
        (candidate) =>
          withOption(candidate, name, value),
    ),
  ]);
}

export const LENIENT_MOVES: readonly Move[] = [
  // Lines that the author broke early look like a narrow margin, which must go in the same step.
  ...[92, 120].map(
    (margin): Move =>
      (candidate) =>
        withOption(withOption(candidate, "margin", margin), "join_lines_based_on_source", true),
  ),
  ...movesFor(LENIENT_VALUES),
];

export function optionMoves({ indent, usesTabs, margins }: Habits): Move[] {
  return [
    ...movesFor({
      use_tabs: [usesTabs],
      indent: [indent],
      ...VALUES,
      margin: [...margins, ...COMMON_MARGINS],
    }),
    marginMove((current) => USUAL_MARGINS.find((usual) => usual > current)),
    marginMove((current) => USUAL_MARGINS.findLast((usual) => usual < current)),
    ...[2, -2, 1, -1].map((step) =>
      marginMove((current) => (current + step > 0 ? current + step : undefined)),
    ),
  ];
}
