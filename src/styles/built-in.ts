import type { Style, StyleName } from "./style.js";

/** The rewrites and spacing that the YAS and Blue guides both ask for. */
const STYLE_GUIDE_OPTIONS: Style["options"] = {
  remove_extra_newlines: true,
  whitespace_in_kwargs: false,
  whitespace_ops_in_indices: true,
  always_for_in: true,
  always_use_return: true,
  import_to_using: true,
  pipe_to_function_call: true,
  separate_kwargs_with_semicolon: true,
  short_to_long_function_def: true,
};

const yas: Style = {
  options: { ...STYLE_GUIDE_OPTIONS, join_lines_based_on_source: true },
  layout: {
    lists: "aligned",
    matrices: "aligned",
    generators: "aligned",
    imports: "aligned",
    assignments: "never-break",
    unbrokenLeftSide: "stays",
    indexSpacing: "author",
  },
};

const blue: Style = {
  options: {
    ...STYLE_GUIDE_OPTIONS,
    indent_submodule: true,
    annotate_untyped_fields_with_any: false,
    conditional_to_if: true,
  },
  layout: {
    itemsOnOneLine: true,
    blockItems: "break",
    assignments: "keep-lists",
    unbrokenLeftSide: "stays",
    conditions: "indented",
    ternaryLadder: "if",
    bareReturn: "nothing",
  },
};

const sciml: Style = {
  options: {
    normalize_line_endings: "unix",
    join_lines_based_on_source: true,
    remove_extra_newlines: true,
    whitespace_ops_in_indices: true,
    whitespace_typedefs: true,
    trailing_comma: false,
    disallow_single_arg_nesting: true,
    always_for_in: true,
    short_to_long_function_def: true,
  },
  layout: {
    lists: "balanced",
    matrices: "aligned",
    generators: "aligned",
    imports: "aligned",
    assignments: "never-break",
    breakAfterLoopOperator: false,
    macroOptions: "tight",
  },
};

const minimal: Style = {
  options: {
    margin: 10_000,
    join_lines_based_on_source: true,
    whitespace_in_kwargs: false,
    trailing_comma: null,
    trailing_zero: false,
    always_for_in: null,
    annotate_untyped_fields_with_any: false,
    surround_whereop_typeparameters: false,
  },
};

const runic: Style = {
  options: {
    normalize_line_endings: "unix",
    always_for_in: true,
    always_use_return: true,
    annotate_untyped_fields_with_any: false,
  },
  layout: { lineBreaks: "source" },
};

export const styles: Readonly<Record<StyleName, Style>> = { default: {}, yas, blue, sciml, minimal, runic };
