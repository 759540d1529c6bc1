/** Where JuliaFormatter's versions put spaces. */
import type { Changes } from "../change.js";

export const SPACING = {
  spacesEveryOperator: {
    until: "2.0.0",
    description: "`whitespace_around_operators` is on: the author's choice counts for nothing.",
    example: { code: "y=slope*x+offset" },
    options: { whitespace_around_operators: true },
  },
  neverSpacesPowers: {
    until: "2.0.0",
    description:
      "`^` and the other operators of its precedence never have spaces, and so never break. `.^` always has.",
    example: { code: "area = side ^ 2" },
  },
  neverSpacesRationals: {
    until: "2.0.0",
    styles: ["blue"],
    description: "`//` never has spaces.",
    example: { code: "half = 1 // 2" },
  },
  tightensUnaryOperators: {
    until: "2.0.0",
    description: "There is no space after a prefix operator, or before a postfix one.",
    example: { code: "max(- x, others ...)" },
  },
  hasTightPlaces: {
    until: "2.0.0",
    description:
      "An operator loses its spaces, dotted or not, only where it is directly an index, an operand of a range, an element of a row or a type's bound. A call or a list within ends that.",
    example: { code: "v[i .+ 1, 1:last(n - 1)] = [a + b c; d e]" },
  },
  indexAssignmentsAreKeywords: {
    until: "2.0.0",
    description: "`=` in an index follows `whitespace_in_kwargs`.",
    example: { code: "@variable(model, x[i=1:3])" },
  },
  spacesIndicesByOption: {
    until: "2.0.0",
    styles: ["yas", "sciml"],
    description: "Where lists are aligned, an index follows `whitespace_ops_in_indices` and not the author.",
    example: { code: "v[i + 1]", with: { whitespace_ops_in_indices: false } },
    layout: { indexSpacing: "option" },
  },
  tightensPlainBraces: {
    until: "2.0.0",
    styles: ["yas", "sciml"],
    description:
      "Where lists are aligned, plain braces are spaced like `T{…}`. In YAS those after `where` are always tight.",
    example: { code: "@options {color, size}" },
  },
  tightensMacroArguments: {
    until: "2.0.0",
    styles: ["sciml"],
    description:
      "The outermost operator of a macro's argument loses its spaces, if the call has parentheses or several arguments.",
    example: { code: "@test f(x) == 2 * y atol = 1" },
    layout: { macroOptions: "author" },
  },
  tightensMacroBodies: {
    from: "2.0.0",
    until: "2.14.8",
    styles: ["sciml"],
    description: "Under a macro with several options, the operators in a block lose their spaces too.",
    example: { code: '@testitem "sum" tags=[:a] setup=[B] begin\n    x = 1\nend' },
  },
} satisfies Changes;
