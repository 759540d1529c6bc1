/** What a construct needs to know about the constructs around it. */
export enum Context {
  None = 0,

  // These hold at any depth.
  /** Inside `T{…}`, or right of `where`. */
  Type = 1 << 0,
  /** Inside a range or a computed index, where operators do not break. */
  Index = 1 << 1,
  /** Inside a range or a computed index whose operators follow `whitespace_ops_in_indices`. */
  IndexSpacing = 1 << 2,
  /** Inside a macro call whose operators lose their spaces. */
  TightOperators = 1 << 3,
  /** Inside a list other than plain parentheses. */
  List = 1 << 4,
  /** Inside an `&&` or `||` that is not standalone. */
  LogicalValue = 1 << 5,
  /** Inside a module, where another module is a submodule. */
  Module = 1 << 6,
  /** In the signature of a `function` or `macro`, as long as the base indentation is still the signature's. */
  Signature = 1 << 7,
  /** Where the `align_*` options do not look for members. */
  Unaligned = 1 << 8,
  /** Inside `:(…)`, up to the first body. */
  Quoted = 1 << 9,
  /** In a left side whose lists are not laid out, so that a kept line break goes to the base indentation. */
  Unshaped = 1 << 10,
  /** In a part of a ternary or a generator, after which the column is counted afresh. */
  Recounted = 1 << 11,
  /** Where the lines of a block start under its keyword, with no indentation. */
  Flush = 1 << 12,
  Inherited = (1 << 13) - 1,

  // These hold for a direct child only.
  /** Its value is used, so an `&&` or `||` here is not standalone. */
  Value = 1 << 13,
  /** The condition of `if` or `elseif`, or a macro's argument. */
  Condition = 1 << 14,
  /** An `=` here is a keyword argument. */
  Keyword = 1 << 15,
  /** The left side of an infix operator. */
  LeftOperand = 1 << 16,
  /** The right side of an assignment. */
  Assigned = 1 << 17,
  /** Either side of the `in` of a loop. */
  Iterated = 1 << 18,
  /** The iterations after the `for` of a loop, as opposed to a generator. */
  LoopHeader = 1 << 19,
  /** The call that a definition defines. */
  Defined = 1 << 20,
  /** The `(f::F)` of `function (f::F)(x)`. */
  DefinedCallee = 1 << 21,
  /** The right side of `where`. */
  Bounds = 1 << 22,
  /** A statement that starts in the first column. */
  Unindented = 1 << 23,
  /** The call before `do`. */
  BeforeDo = 1 << 24,
  /** The parameters after `do` or before `->`. */
  Parameters = 1 << 25,
  /** A generator whose lines start under its element, or a list that lines up in any style. */
  Aligned = 1 << 26,
  /** An argument of `@m(…)` that follows a `#` comment. */
  Commented = 1 << 27,
  /** Parentheses that the formatter added, as in `k=(-x)`. */
  Guard = 1 << 28,
  /** An item, or a keyword's value, after the `;` of an aligned list. */
  AfterSemicolon = 1 << 29,
}

export const inherit = (context: number): number => context & Context.Inherited;
