/** What counts as an operator in JuliaFormatter's versions, and which operators may break. */
import type { Changes } from "../change.js";

const WHAT_IS_AN_OPERATOR = {
  broadcastCallsAreOperators: {
    until: "2.0.0",
    description:
      "`f.(x)` is `f`, a `.` that cannot break and a tuple. It hugs an `=` only if all of it fits.",
    example: { code: "total = scale.(first_value, second)", with: { margin: 30 } },
  },
  unspacedOperatorsReserveEverything: {
    until: "2.0.0",
    description:
      "`.` and juxtaposition are operators. The left side of any operator without spaces keeps room for all that follows, except in a range.",
    example: { code: "make(alpha, beta).field", with: { margin: 22 } },
  },
  chainsBitwiseOperators: {
    until: "2.0.0",
    description: "`&` and `|` form chains, dotted or not, and `++` does not.",
    example: { code: "alpha_one | beta_two | gamma", with: { margin: 27 } },
  },
  tildeIsAnAssignment: {
    until: "2.0.0",
    description: "`~` is laid out and aligned like `=`.",
    example: { code: "level ~ Normal(mean, scale)", with: { margin: 26 } },
  },
  tildeStaysAnAssignment: {
    from: "2.0.0",
    until: "2.5.0",
    styles: ["sciml", "yas"],
    description: "`~` is still laid out like `=`, and so cannot break.",
    example: { code: "level ~ Normal(mean, scale)", with: { margin: 26 } },
  },
  commentsAfterOperatorsStayOut: {
    until: "2.0.0",
    description: "Comment lines between `=` or `=>` and the right side are not indented with that side.",
    example: { code: "x =\n    # why\n    f(y)" },
  },
  listsEndInTypesNotPrimes: {
    from: "2.0.0",
    until: "2.5.0",
    styles: ["blue"],
    description: "An assignment cannot break before `f(x)::T`, and can before `f(x)'`.",
    example: { code: "value = find(key, table)::Int", with: { margin: 26 } },
  },
  findsStandaloneLogicOutwards: {
    until: "2.0.0",
    description:
      "`&&` and `||` indent unless parentheses, a condition, a macro call, `return` or an assignment is nearer around them than a block is.",
    example: { code: "ok = all(is_ready && is_valid)", with: { margin: 22 } },
  },
} satisfies Changes;

const WHAT_MAY_BREAK = {
  definitionsBreakBeforeStrings: {
    until: "2.0.0",
    description: "A short definition can break before a string.",
    example: { code: 'label(x) = "a piece of text"', with: { margin: 24 } },
  },
  definitionsKeepLists: {
    from: "2.0.0",
    until: "2.5.0",
    styles: ["blue"],
    description: "A short definition cannot break before a call or another list.",
    example: { code: "area(s) = times(s.a, s.b)", with: { margin: 24, short_to_long_function_def: false } },
  },
  pairArrowsNeverBreak: {
    until: "2.5.0",
    styles: ["yas", "sciml"],
    description: "`=>` cannot break.",
    example: { code: "Dict(:key => some_long_value)", with: { margin: 24 } },
  },
  membershipNeverBreaks: {
    until: "2.0.0",
    styles: ["sciml"],
    description: "`in` cannot break, in a loop or not.",
    example: { code: "some_item in first_table", with: { margin: 20 } },
  },
  loopOperatorsBreak: {
    from: "2.0.0",
    until: "2.5.0",
    styles: ["sciml"],
    description: "The `in` of a loop can break.",
    example: { code: "for item in first_table\nend", with: { margin: 20 } },
    layout: { breakAfterLoopOperator: true },
  },
  leftSidesNeverBreak: {
    until: "2.0.0",
    styles: ["sciml"],
    description: "The left side of an operator that cannot break does not break either.",
    example: { code: "alpha, beta, gamma = compute(x)", with: { margin: 22 } },
    layout: { unbrokenLeftSide: "stays" },
  },
  leftSidesContinueAtTheBase: {
    until: "2.0.0",
    styles: ["yas", "sciml", "blue"],
    description: "The author's line breaks in such a left side go to the statement's indentation.",
    example: { code: "(; alpha,\n beta) = parameters" },
  },
} satisfies Changes;

const RESERVES_AND_COLUMNS = {
  heldOperatorsReserveEverything: {
    until: "2.6.0",
    styles: ["sciml", "default", "minimal"],
    description: "The left side of an operator that cannot break keeps room for the whole right side.",
    example: { code: "v[f(a, b) + g(first, second)]", with: { margin: 20, whitespace_ops_in_indices: true } },
  },
  dottedOperatorsReserveTheirWidth: {
    until: "2.0.0",
    description: "The left side of a dotted operator keeps room for all of it.",
    example: { code: "load(alpha, beta) .* scale", with: { margin: 19 } },
  },
  laterPiecesStartLines: {
    until: "2.0.0",
    description:
      "With source joining, the lines of a later part of a ternary or a generator start under its first part.",
    example: { code: "a ? b : c ? d :\n    e", with: { join_lines_based_on_source: true } },
  },
} satisfies Changes;

export const OPERATORS = { ...WHAT_IS_AN_OPERATOR, ...WHAT_MAY_BREAK, ...RESERVES_AND_COLUMNS };
