/** Which rewrites JuliaFormatter's versions make, and where. */
import type { Changes } from "../change.js";

const RETURNS = {
  blueAddsNoReturn: {
    from: "2.1.0",
    until: "2.6.2",
    styles: ["blue"],
    description: "`always_use_return` is off unless it is set.",
    example: { code: "function double(x)\n    2x\nend" },
    options: { always_use_return: false },
  },
  throwGetsNoReturn: {
    until: "2.8.4",
    description: "`always_use_return` skips a call of plain `throw`.",
    example: { code: "function fail()\n    throw(Failure())\nend", with: { always_use_return: true } },
  },
  doBlocksGetNoReturn: {
    until: "2.0.0",
    styles: ["blue"],
    description: "`always_use_return` leaves the body of a `do` alone.",
    example: { code: "map(xs) do x\n    2x\nend" },
  },
  broadcastDoBlocksGetReturn: {
    until: "2.0.0",
    description: "`always_use_return` takes the `do` of a broadcast call like any other.",
    example: { code: "apply.(xs) do x\n    2x\nend", with: { always_use_return: true } },
  },
  returnsAreAddedInsideOut: {
    until: "2.0.0",
    description: "A statement gets no `return` if a function inside it has just gained one.",
    example: {
      code: "function outer()\n    function inner()\n        1\n    end\nend",
      with: { always_use_return: true },
    },
  },
  returnFollowsStrings: {
    until: "2.0.0",
    description: "A plain string on the line above does not keep a statement from getting `return`.",
    example: { code: 'function one()\n    "note"\n    1\nend', with: { always_use_return: true } },
  },
} satisfies Changes;

const DEFINITIONS = {
  lengthensOtherDefinitions: {
    until: "2.0.0",
    description:
      "`short_to_long_function_def` skips documented definitions and `-(x) = …`, but takes those in a function or a `let`.",
    example: {
      code: '"The area."\narea(shape) = width(shape) * height(shape)',
      with: { short_to_long_function_def: true, margin: 36 },
    },
  },
  documentedFunctionsStayLong: {
    until: "2.0.0",
    description:
      "`long_to_short_function_def` skips a function that has a docstring or is a macro's argument.",
    example: {
      code: '"Twice x."\nfunction double(x)\n    2x\nend',
      with: { long_to_short_function_def: true },
    },
  },
  alwaysLengthensDefinitions: {
    until: "2.0.0",
    styles: ["sciml"],
    description:
      "`short_to_long_function_def` is off, but a definition that does not fit is lengthened all the same, unless it is in a function and `yas_style_nesting` is on.",
    example: {
      code: "area(shape) = width(shape) * height(shape)",
      with: { short_to_long_function_def: false, margin: 36 },
    },
    options: { short_to_long_function_def: false },
  },
  laddersBecomeIfLast: {
    until: "2.0.0",
    styles: ["blue"],
    description:
      "A ladder of ternaries becomes an `if` only after the other rewrites, so it gets a `return`, and stays if `align_conditional` aligns it.",
    example: { code: "function sign(x)\n    x < 0 ? -1 : x > 0 ? 1 : 0\nend" },
  },
  documentedFieldsGetTypes: {
    until: "2.0.0",
    description: "A field gets `::Any` even if it has a docstring.",
    example: { code: 'struct Box\n    "What it holds."\n    item\nend' },
  },
} satisfies Changes;

const CALLS = {
  rewritesPipesInMacros: {
    until: "2.5.5",
    description: "With `transform_syntax_in_macros`, pipes become calls inside macros too.",
    example: {
      code: "@time text |> strip",
      with: { transform_syntax_in_macros: true, pipe_to_function_call: true },
    },
  },
  separatesKeywordsInMacros: {
    until: "2.0.0",
    description:
      "With `transform_syntax_in_macros`, keywords get their `;` inside macros too. A call or an `import` that is a macro's whole argument stays.",
    example: {
      code: "@test sort(xs, rev = true) == ys",
      with: { transform_syntax_in_macros: true, separate_kwargs_with_semicolon: true },
    },
  },
  shortDefinitionsGetNoSemicolon: {
    from: "2.0.0",
    until: "2.9.1",
    description:
      "`separate_kwargs_with_semicolon` skips a call that is the right side of a short definition.",
    example: {
      code: "descending(xs) = sort(xs, rev = true)",
      with: { separate_kwargs_with_semicolon: true },
    },
  },
  broadcastCallsGetNoSemicolon: {
    until: "2.0.0",
    description: "`separate_kwargs_with_semicolon` skips broadcast calls.",
    example: { code: "round.(xs, digits = 2)", with: { separate_kwargs_with_semicolon: true } },
  },
  pipesKeepParentheses: {
    until: "2.0.0",
    description: "`pipe_to_function_call` keeps the parentheses of the argument.",
    example: { code: "(a + b) |> sqrt", with: { pipe_to_function_call: true } },
  },
  guardsOnlyOperatorCalls: {
    until: "2.0.0",
    description:
      "Without `whitespace_in_kwargs`, a keyword's value gets parentheses only if it is a call of an operator.",
    example: { code: "find(xs; step = -n, by = ==(1))", with: { whitespace_in_kwargs: false } },
  },
  guardsBothSidesAlike: {
    from: "2.0.0",
    until: "2.5.3",
    description:
      "Without `whitespace_in_kwargs`, either side of a keyword gets parentheses if it is a name that ends in `!`, a prefix operation or a call of an operator.",
    example: { code: "turn(; angle = -pi / 2, by = rotate!)", with: { whitespace_in_kwargs: false } },
  },
  guardsOnlyWhereNeeded: {
    from: "2.14.12",
    description:
      "Without `whitespace_in_kwargs`, a keyword's value gets parentheses only if it would join the `=`.",
    example: { code: "find(xs; step = -n, by = ==(1))", with: { whitespace_in_kwargs: false } },
  },
} satisfies Changes;

const OTHERS = {
  rangeOperandsFollowIndexSpacing: {
    until: "2.0.0",
    description:
      "A range's operands get parentheses only with `whitespace_ops_in_indices`, and then all but names, literals and lists do.",
    example: { code: "steps = -n:n+1" },
  },
  nestedWhereGetsBraces: {
    until: "2.0.0",
    description: "A `where` gets no braces only if it is directly an item of `T{…}`.",
    example: { code: "Vector{(Ref{T} where T)}" },
  },
  movesAnyModuleName: {
    until: "2.0.0",
    description: "The `@` of a macro moves behind a module's name even if that is not ASCII.",
    example: { code: "@Δ.trace step()" },
  },
  loopsEndInIf: {
    until: "2.0.0",
    description: "`short_circuit_to_if` takes the last statement of a loop too.",
    example: { code: "for x in xs\n    ok(x) && show(x)\nend", with: { short_circuit_to_if: true } },
  },
} satisfies Changes;

export const REWRITES = { ...RETURNS, ...DEFINITIONS, ...CALLS, ...OTHERS };
