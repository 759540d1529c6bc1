/** The layout decisions that styles differ in. The lowering reads these, and never asks which style it serves. */
export const LAYOUT_CHOICES = {
  /** "margin" lays code out afresh to fit the margin. "source" is Runic's way: it keeps the author's lines. */
  lineBreaks: ["margin", "source"],
  /**
   * "indented" lists break after the opener and before the closer. "aligned" ones fill lines that start
   * under their first item. "balanced" ones are indented, with lines of even length.
   */
  lists: ["indented", "aligned", "balanced"],
  /** Whether a broken list first tries all its items on one line between the brackets. */
  itemsOnOneLine: [false, true],
  /** "break" gives each item its own line if one of them is a block or a `do` call. */
  blockItems: ["fit", "break"],
  /** `[a; b]` and matrices with rows. */
  matrices: ["indented", "aligned"],
  /** "hugging" generators break after `for` and `if`. "aligned" ones break before them. */
  generators: ["hugging", "aligned"],
  /** The names of `using`, `import` and `export`. */
  imports: ["indented", "aligned"],
  /** Whether the line may break after `=`: always, not before a list, or never (nor after `->`). */
  assignments: ["break", "keep-lists", "never-break"],
  /** Whether the line may break after the `in` of a loop. */
  breakAfterLoopOperator: [true, false],
  /** Whether the left side of an operator that may not break can break instead. */
  unbrokenLeftSide: ["breaks", "stays"],
  /** Where a broken operator goes on when it is the condition of an `if` or a macro's argument. */
  conditions: ["aligned", "indented"],
  /** What spaces the operators in an index: `whitespace_ops_in_indices`, or the author. */
  indexSpacing: ["option", "author"],
  /** "tight" removes the spaces around operators in a macro call with several `name = value` arguments. */
  macroOptions: ["author", "tight"],
  /** "if" turns `a ? b : c ? d : e` into an `if` block, whether it fits or not. */
  ternaryLadder: ["keep", "if"],
  /** "nothing" turns a bare `return` into `return nothing`. */
  bareReturn: ["keep", "nothing"],
} as const satisfies Record<string, readonly (string | boolean)[]>;

export type Layout = {
  readonly [Name in keyof typeof LAYOUT_CHOICES]: (typeof LAYOUT_CHOICES)[Name][number];
};

/** The first choice of each decision is the default style's. */
export const DEFAULT_LAYOUT = Object.fromEntries(
  Object.entries(LAYOUT_CHOICES).map(([name, choices]) => [name, choices[0]]),
) as Layout;
