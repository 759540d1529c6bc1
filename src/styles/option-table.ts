/**
 * Every formatting option, once. Types, validation, the JSON schema, the command's flags and the
 * reference page all derive from this table.
 */

interface Described {
  readonly description: string;
  /** Julia code that the option changes, for the reference page. `with` holds options that it needs. */
  readonly example: {
    readonly code: string;
    readonly value: unknown;
    readonly with?: Record<string, unknown>;
  };
}

export type OptionSpec = Described &
  (
    | { readonly type: "boolean"; readonly default: boolean }
    | { readonly type: "boolean-or-nothing"; readonly default: boolean | null }
    | {
        readonly type: "integer";
        readonly default: number | null;
        readonly min: number;
        readonly max: number;
      }
    | { readonly type: "choice"; readonly default: string; readonly choices: readonly string[] }
    | { readonly type: "strings"; readonly default: readonly string[] }
    | { readonly type: "version"; readonly default: null }
  );

const NO_LIMIT = Number.MAX_SAFE_INTEGER;

export const OPTION_TABLE = {
  compat: {
    type: "version",
    default: null,
    description: "The version of JuliaFormatter or Runic whose output to give.",
    example: { code: "steps = -n:n\ny = slope*x+offset", value: "JuliaFormatter 1" },
  },
  indent: {
    type: "integer",
    default: 4,
    min: 0,
    max: 64,
    description: "Spaces per level of indentation.",
    example: { code: "if ready\nstart()\nend", value: 2 },
  },
  use_tabs: {
    type: "boolean",
    default: false,
    description: "Indent with tabs, each as wide as indent, and align with spaces.",
    example: { code: "if ready\nstart()\nend", value: true },
  },
  margin: {
    type: "integer",
    default: 92,
    min: 0,
    max: NO_LIMIT,
    description: "The line width to stay within, in terminal cells.",
    example: { code: "shade = blend(red, green, blue)", value: 20 },
  },
  break_long_lines: {
    type: "boolean",
    default: false,
    description:
      "In the Runic style, break the lines that pass the margin, in a way that Runic leaves alone. The other styles always break them.",
    example: {
      code: "shade = blend(crimson_pigment, emerald_pigment, sapphire_pigment, amber_pigment, ivory_pigment)",
      value: true,
      with: { style: "runic" },
    },
  },
  max_iterations: {
    type: "integer",
    default: null,
    min: 1,
    max: NO_LIMIT,
    description:
      "The most formatting passes to make. Unset, passes repeat until the text settles; 1 is JuliaFormatter's single pass.",
    example: {
      code: "report(verbose ? describe(item) : name(item))",
      value: 1,
      with: { conditional_to_if: true, margin: 30 },
    },
  },
  normalize_line_endings: {
    type: "choice",
    default: "auto",
    choices: ["auto", "unix", "windows"],
    description: "Line endings: LF, CRLF, or with auto whichever the text has more of.",
    example: { code: "a = 1\nb = 2\n", value: "windows" },
  },
  join_lines_based_on_source: {
    type: "boolean",
    default: false,
    description: "Keep the line breaks that the author made, even where everything would fit on one line.",
    example: { code: "blend(red, green,\n    blue)", value: true },
  },
  remove_extra_newlines: {
    type: "boolean",
    default: false,
    description: "Shorten runs of blank lines to one, and drop those at the start and end of a body.",
    example: { code: "function run()\n\n    load()\n\n\n    save()\nend", value: true },
  },
  indent_submodule: {
    type: "boolean",
    default: false,
    description: "Indent the body of a module that is inside another module.",
    example: { code: "module Outer\nmodule Inner\nx = 1\nend\nend", value: true },
  },
  whitespace_around_operators: {
    type: "boolean",
    default: false,
    description:
      "Put spaces around binary operators even where the author did not, as JuliaFormatter 1 does.",
    example: { code: "y = slope*x+offset", value: true },
  },
  whitespace_in_kwargs: {
    type: "boolean",
    default: true,
    description: "Put spaces around the = of keyword arguments.",
    example: { code: "sort(xs; rev = true)", value: false },
  },
  whitespace_ops_in_indices: {
    type: "boolean",
    default: false,
    description: "Put spaces around operators inside indices and ranges.",
    example: { code: "grid[i+1, j-1]", value: true },
  },
  whitespace_typedefs: {
    type: "boolean",
    default: false,
    description: "Put spaces after commas and around <: in type parameters.",
    example: { code: "Dict{K,V} where {K<:Real,V}", value: true },
  },
  trailing_comma: {
    type: "boolean-or-nothing",
    default: true,
    description:
      "End a broken list with a comma (true), without one (false), or as it was written (nothing).",
    example: { code: "blend(red, green, blue)", value: false, with: { margin: 20 } },
  },
  trailing_zero: {
    type: "boolean",
    default: true,
    description: "Write a zero after a float's bare decimal point.",
    example: { code: "scale = 2.", value: false },
  },
  disallow_single_arg_nesting: {
    type: "boolean",
    default: false,
    description: "Never move the only argument of a call to a line of its own.",
    example: { code: 'warn("the disk is nearly full")', value: true, with: { margin: 30 } },
  },
  always_for_in: {
    type: "boolean-or-nothing",
    default: false,
    description:
      "In loops, always write for_in_replacement (true), write = for ranges and in otherwise (false), or change nothing (nothing).",
    example: { code: "for i = 1:n\n    step(i)\nend", value: true },
  },
  for_in_replacement: {
    type: "choice",
    default: "in",
    choices: ["in", "=", "∈"],
    description: "What always_for_in writes in loops.",
    example: { code: "for x in xs\n    show(x)\nend", value: "∈", with: { always_for_in: true } },
  },
  always_use_return: {
    type: "boolean",
    default: false,
    description: "Put return before the last expression of a function, macro or do block.",
    example: { code: "function double(x)\n    2x\nend", value: true },
  },
  annotate_untyped_fields_with_any: {
    type: "boolean",
    default: true,
    description: "Give untyped struct fields the type Any.",
    example: { code: "struct Box\n    item\nend", value: false },
  },
  conditional_to_if: {
    type: "boolean",
    default: false,
    description: "Turn a ternary that does not fit into an if.",
    example: { code: "ready ? start(engine) : wait(engine)", value: true, with: { margin: 30 } },
  },
  import_to_using: {
    type: "boolean",
    default: false,
    description: "Turn import A into using A: A.",
    example: { code: "import Dates, Printf", value: true },
  },
  sort_imports: {
    type: "choice",
    default: "off",
    choices: ["off", "names", "all"],
    description:
      "Sort the names in each using, import, export and public (names), and also each run of using and import statements (all), which changes the order in which packages load.",
    example: { code: "using Printf\nusing Dates: now, Day", value: "all" },
  },
  pipe_to_function_call: {
    type: "boolean",
    default: false,
    description: "Turn x |> f into f(x). This is wrong for code that gives |> methods of its own.",
    example: { code: "text |> strip |> lowercase", value: true },
  },
  separate_kwargs_with_semicolon: {
    type: "boolean",
    default: false,
    description: "Put a semicolon before the keyword arguments of a call.",
    example: { code: "sort(xs, rev = true)", value: true },
  },
  short_to_long_function_def: {
    type: "boolean",
    default: false,
    description: "Turn a one-line definition that does not fit into a function block.",
    example: { code: "area(shape) = width(shape) * height(shape)", value: true, with: { margin: 36 } },
  },
  force_long_function_def: {
    type: "boolean",
    default: false,
    description: "With short_to_long_function_def, also turn the definitions that do fit.",
    example: { code: "double(x) = 2x", value: true, with: { short_to_long_function_def: true } },
  },
  long_to_short_function_def: {
    type: "boolean",
    default: false,
    description: "Turn a function block with one statement into a one-line definition, if that fits.",
    example: { code: "function double(x)\n    return 2x\nend", value: true },
  },
  short_circuit_to_if: {
    type: "boolean",
    default: false,
    description: "Turn a && b or a || b into an if, where its value is not used.",
    example: { code: "function run(job)\n    ready(job) || prepare(job)\n    start(job)\nend", value: true },
  },
  surround_whereop_typeparameters: {
    type: "boolean",
    default: true,
    description: "Put braces around the type parameters after where.",
    example: { code: "first_of(xs::Vector{T}) where T = xs[1]", value: false },
  },
  transform_syntax_in_macros: {
    type: "boolean",
    default: false,
    description: "Also apply rewrites inside the arguments of macros, which may then see different code.",
    example: {
      code: "@inline function double(x)\n    2x\nend",
      value: true,
      with: { always_use_return: true },
    },
  },
  format_docstrings: {
    type: "boolean",
    default: false,
    description: "Format docstrings and the Julia code in them.",
    example: { code: '"""\n```julia\ndouble( 2 )\n```\n"""\ndouble(x) = 2x', value: true },
  },
  format_prose: {
    type: "boolean",
    default: true,
    description: "In Markdown and docstrings, format the prose too, and not only the code.",
    example: {
      code: '"""\n* Twice `x`.\n"""\ndouble(x) = 2x',
      value: false,
      with: { format_docstrings: true },
    },
  },
  enforce_triplequoted_docstrings: {
    type: "boolean",
    default: true,
    description: "With format_docstrings, give every docstring triple quotes.",
    example: { code: '"Twice x."\ndouble(x) = 2x', value: false, with: { format_docstrings: true } },
  },
  v2_stable_multiline_strings: {
    type: "boolean",
    default: false,
    description: "Count only the first line of a multi-line string towards the width of what holds it.",
    example: { code: 'warn("""\n     the disk is nearly full\n     """)', value: true, with: { margin: 28 } },
  },
  align_assignment: {
    type: "boolean",
    default: false,
    description: "Keep assignments on neighbouring lines aligned where the author aligned them.",
    example: { code: "x     = 1\nwidth = 2", value: true },
  },
  align_conditional: {
    type: "boolean",
    default: false,
    description: "Keep the ? and : of a ternary ladder aligned where the author aligned them.",
    example: { code: "sign =\n    x < 0   ? -1 :\n    x > 100 ? 2 : 1", value: true },
  },
  align_matrix: {
    type: "boolean",
    default: false,
    description: "Keep the author's spacing inside matrices.",
    example: { code: "m = [\n    1   20\n    300  4\n]", value: true },
  },
  align_pair_arrow: {
    type: "boolean",
    default: false,
    description: "Keep => on neighbouring lines aligned where the author aligned them.",
    example: {
      code: "sizes = Dict(\n    :s     => 1,\n    :large => 3,\n)",
      value: true,
      with: { margin: 30 },
    },
  },
  align_struct_field: {
    type: "boolean",
    default: false,
    description: "Keep struct fields aligned where the author aligned them.",
    example: { code: "struct Box\n    id    :: Int\n    label :: String\nend", value: true },
  },
  variable_call_indent: {
    type: "strings",
    default: [],
    description:
      "With YAS list layout, functions whose calls may instead break after the opening parenthesis.",
    example: { code: "Dict(\n    :a => 1,\n    :b => 2)", value: ["Dict"], with: { style: "yas" } },
  },
  yas_style_nesting: {
    type: "boolean",
    default: false,
    description: "In the SciML style, align arguments with the opening bracket as YAS does.",
    example: { code: "combine(red,\ngreen)", value: true, with: { style: "sciml" } },
  },
  sciml_margin_overrun: {
    type: "integer",
    default: 20,
    min: 0,
    max: NO_LIMIT,
    description: "In the SciML style, how far a short list may pass the margin before it is broken.",
    example: { code: "blend(crimson, emerald, sapphire)", value: 0, with: { style: "sciml", margin: 25 } },
  },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTION_TABLE;

type ValueOf<Spec> = Spec extends { type: "boolean" }
  ? boolean
  : Spec extends { type: "boolean-or-nothing" }
    ? boolean | null
    : Spec extends { type: "integer"; default: infer Default }
      ? number | Extract<Default, null>
      : Spec extends { choices: readonly (infer Choice)[] }
        ? Choice
        : Spec extends { type: "version" }
          ? string | null
          : readonly string[];

/** A value for every option. Julia's `nothing` is `null`. */
export type OptionValues = { readonly [Name in OptionName]: ValueOf<(typeof OPTION_TABLE)[Name]> };

/** Options as a caller writes them: any subset, and `"nothing"` may stand for `null`. */
export type OptionInputs = {
  readonly [Name in OptionName]?:
    OptionValues[Name] | (null extends OptionValues[Name] ? "nothing" : never) | undefined;
};

export const OPTION_NAMES = Object.keys(OPTION_TABLE) as readonly OptionName[];

export function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(OPTION_TABLE, name);
}
