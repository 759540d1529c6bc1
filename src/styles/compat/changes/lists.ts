/** How JuliaFormatter's versions lay out lists, matrices and generators. */
import type { Changes } from "../change.js";

const JOINING = { join_lines_based_on_source: true };

const BREAK_POINTS = {
  parenthesisedBlocksAreOneItem: {
    until: "2.0.0",
    description:
      "`(a; b)` is one item in parentheses. Its statements have a line each only if they spanned lines.",
    example: { code: "(one(); two(); three)", with: { margin: 20 } },
  },
  loneItemsWithACommaBreak: {
    until: "2.0.0",
    description:
      "A vector or braces with one item and a comma has break points, so `trailing_comma` decides.",
    example: { code: "[(a, b),]" },
  },
  definedCalleesBreak: {
    until: "2.0.0",
    description: "The parentheses around a definition's callee can break.",
    example: { code: "(solver::LongKind)(x) = 1", with: { margin: 17 } },
  },
  macroCallsLoseTheirComma: {
    from: "2.0.0",
    until: "2.2.0",
    description: "The trailing comma of `@m(…)` goes if the call is on one line.",
    example: { code: "@constraint(model, x >= 0,)" },
  },
  commentsOpenNoList: {
    until: "2.10.0",
    description: "A comment does not give break points to brackets that have none.",
    example: { code: "run(\n    # why\n    (a, b),\n)" },
  },
  quoteItemsForceLists: {
    until: "2.0.0",
    styles: ["blue"],
    description: "A `quote` item breaks its list, like other blocks.",
    example: { code: "esc(quote\n    x\nend)" },
  },
  iterationsArePieces: {
    until: "2.0.0",
    description:
      "Each comma between a generator's iterations is a break point of the generator. It has one before `for` only if a list is directly around it.",
    example: { code: "[f(i, j) for i in rows, j in columns]", with: { margin: 36 } },
  },
} satisfies Changes;

const SOURCE_BREAKS = {
  indentsEverySpreadItem: {
    until: "2.0.0",
    description:
      "With source joining, every item of a spread list is indented, whether it starts a line or not.",
    example: { code: "f(g(a,\n    b), c)", with: JOINING },
  },
  closersNeedRoomForAComma: {
    until: "2.0.0",
    description: "With source joining, a closer moves down unless it would fit after a trailing comma.",
    example: { code: "f(one,\n    some_long_name)", with: { ...JOINING, margin: 19 } },
  },
  blankLinesInListsGo: {
    until: "2.0.0",
    description: "A blank line in a list or an import goes, and its line break with it.",
    example: { code: "f(a,\n\n    b)", with: JOINING },
  },
} satisfies Changes;

const ALIGNED_AND_BALANCED = {
  keywordsKeepTheirComma: {
    until: "2.5.0",
    styles: ["yas", "sciml"],
    description: "In an aligned call a trailing comma stays after `;`. Others always go.",
    example: { code: "plot(xs; color=:red,)" },
  },
  callsBeforeDoAreAlignedAsUsual: {
    until: "2.5.0",
    styles: ["yas", "sciml"],
    description: "An aligned call before `do` has no break points at its brackets.",
    example: { code: "map(\n    first, second\n) do x\n    return x\nend" },
  },
  otherAlignedListsHavePoints: {
    until: "2.0.0",
    styles: ["yas", "sciml"],
    description:
      "A typed comprehension keeps the line breaks at its brackets, and with `yas_style_nesting` so do the braces after `where`.",
    example: { code: "Int[x for x in xs\n]" },
  },
  vectorsAfterSemicolonsAreClosed: {
    until: "2.0.0",
    styles: ["sciml"],
    description:
      "With `yas_style_nesting`, a vector after the `;` of a call has no line breaks at its brackets.",
    example: { code: "makedocs(; pages = [\n    home,\n    manual\n])", with: { yas_style_nesting: true } },
  },
  vectorStatementsAreAligned: {
    until: "2.0.0",
    styles: ["sciml"],
    description:
      "With `yas_style_nesting`, a vector that is a statement of a function is aligned and filled.",
    example: {
      code: "function names()\n    [alpha, beta, gamma]\nend",
      with: { yas_style_nesting: true, margin: 22 },
    },
  },
  balancesEveryList: {
    until: "2.1.4",
    styles: ["sciml"],
    description: "No list is let past the margin.",
    example: { code: "solve(problem, method, tol = 1)", with: { margin: 28 } },
  },
  importsStayOnTheirColon: {
    until: "2.0.0",
    styles: ["sciml"],
    description: "No line break is added after an import's colon.",
    example: { code: "using Alpha.Beta: gamma_one", with: { margin: 26 } },
  },
} satisfies Changes;

const MATRICES = {
  rowsLoseTheirSemicolons: {
    until: "2.0.0",
    description:
      "A row that ends a line loses its `;`, as does the last row. With source joining it has one if its source line had.",
    example: { code: "[1 2;\n 3 4;]" },
  },
  rowsNeverBreak: {
    until: "2.5.0",
    description: "Nothing in a row of a matrix breaks, even if a line break alone ends the row.",
    example: { code: "[\n    f(alpha, beta) 1\n    2 3\n]", with: { margin: 16 } },
  },
  singleRowsHaveNoPoints: {
    until: "2.6.1",
    description: "`[a b c]` does not break at its brackets.",
    example: { code: "row = [first second third]", with: { margin: 22 } },
  },
} satisfies Changes;

export const LISTS = { ...BREAK_POINTS, ...SOURCE_BREAKS, ...ALIGNED_AND_BALANCED, ...MATRICES };
