/** How JuliaFormatter's versions lay out blocks, statements and comments, and how they read the source. */
import type { Changes } from "../change.js";

export const BLOCKS = {
  loopHeadersAreBindings: {
    until: "2.0.0",
    description:
      "Several iterations are laid out like the bindings of `let`, and get a blank line exactly if a line ends at one of their commas. A single one never does.",
    example: { code: "for item in first_table\n    f()\nend", with: { margin: 20 } },
  },
  singleIterationsStayAtTheBase: {
    from: "2.0.0",
    until: "2.5.0",
    description: "A single iteration keeps the statement's indentation and reserve.",
    example: { code: "for (key, value) in table\nend", with: { margin: 14 } },
  },
  doCallsAreBlocks: {
    until: "2.5.0",
    description: "A `do` call is a block and not a list, so a short definition always breaks before it.",
    example: { code: "f(xs) = map(xs) do x\n    2x\nend" },
  },
  elseWidensIf: {
    until: "2.0.0",
    description:
      "What stands before an `else` counts as one level wider, so a list around the `if` breaks sooner.",
    example: { code: "f(a, if ok\n    one(x)\nelse\n    x\nend)", with: { margin: 18 } },
  },
  huggedBlocksAreFlush: {
    until: "2.0.0",
    styles: ["yas"],
    description:
      "A block after `&&` or `||` that overflows, or starts or ends with a comment, has all its lines under its keyword.",
    example: { code: "ok || begin\n    # why\n    fail()\nend" },
  },
  emptyBlocksKeepBlankLines: {
    until: "2.0.0",
    description:
      "An empty definition or `begin` does not collapse if it has a blank line, and otherwise `begin end` always does.",
    example: { code: "struct Unit\n\nend" },
  },
  statementLinesEndInASemicolon: {
    until: "2.0.0",
    description:
      "A top-level line of several statements gains a final `;`, except where that would hide a value.",
    example: { code: "a = 1; b = 2\nc = 3" },
  },
  keepsSemicolonsInBlocks: {
    from: "2.0.0",
    until: "2.12.0",
    description: "A `;` in a block stays.",
    example: { code: "for x in xs\n    a = x; b = x\nend" },
  },
  movesBlockComments: {
    until: "2.0.0",
    description:
      "A `#= =#` comment on lines of its own moves as a whole, and one after code keeps its distance.",
    example: { code: "if ready\n#=\n  why\n=#\n    start()\nend" },
  },
  alignsDocumentedFields: {
    until: "2.5.0",
    description: "The field after a docstring is aligned like any other.",
    example: {
      code: 'struct Body\n    "The mass"\n    m    :: Float64\n    size :: Int\nend',
      with: { align_struct_field: true },
    },
  },
  alignsByBytes: {
    from: "2.0.0",
    until: "2.3.1",
    description: "The `align_*` options count the bytes of a name, so they misalign `α`.",
    example: { code: "a    = 1\nα    = 2\nlong = 3", with: { align_assignment: true } },
  },
  countsCodePoints: {
    until: "2.9.4",
    description: "Every code point is one column wide, a combining mark too.",
    example: { code: "f(x̂, x̂, x̂)", with: { margin: 11 } },
  },
  hasTheOlderParser: {
    until: "2.0.0",
    description:
      "It lacks the slips that came with the parser of version 2, such as `do ;`, the `;` that stay in `:(…)`, `.=` as a keyword and the tight `a<:(b)`.",
    example: { code: "lock(l) do; work() end" },
  },
} satisfies Changes;
