/** What a construct needs to know about the constructs around it. */
export enum Context {
  None = 0,

  // These hold at any depth.
  /** Inside `T{…}`, or right of `where`. */
  Type = 1,
  /** Inside a range or a computed index, where operators do not break. */
  Index = 2,
  /** Inside a range or a computed index whose operators follow `whitespace_ops_in_indices`. */
  IndexSpacing = 4,
  /** Inside a macro call whose operators lose their spaces. */
  TightOperators = 8,
  /** Inside a list other than plain parentheses. */
  List = 16,
  /** Inside an `&&` or `||` that is not standalone. */
  LogicalValue = 32,
  /** Inside a module, where another module is a submodule. */
  Module = 64,
  /** In the signature of a `function` or `macro`, up to the items of its lists. */
  Signature = 128,
  /** Where the `align_*` options do not look for members. */
  Unaligned = 256,
  Inherited = 511,

  // These hold for a direct child only.
  /** Its value is used, so an `&&` or `||` here is not standalone. */
  Value = 512,
  /** The condition of `if` or `elseif`, or a macro's argument. */
  Condition = 1024,
  /** An `=` here is a keyword argument. */
  Keyword = 2048,
  /** The call that a definition defines. */
  Defined = 4096,
  /** Either side of the `in` of a loop. */
  Iterated = 8192,
  /** A statement that starts in the first column. */
  Unindented = 16384,
  /** The call before `do`. */
  BeforeDo = 32768,
  /** The parameters after `do`. */
  DoParameters = 65536,
  /** The `(f::F)` of `function (f::F)(x)`. */
  DefinedCallee = 131072,
  /** A generator whose lines start under its element, or its iterations, which line up too. */
  AlignedGenerator = 262144,
  /** The left side of an assignment that stays as it is, so that a kept line break goes to the base indentation. */
  Unshaped = 524288,
}

export const inherit = (context: number): number => context & Context.Inherited;
