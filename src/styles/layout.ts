/** The layout decisions that styles differ in. The lowering reads these, and never asks which style it serves. */
export const LAYOUT_CHOICES = {
  /** "margin" lays code out afresh to fit the margin. "source" is Runic's way: it keeps the author's lines. */
  lineBreaks: ["margin", "source"],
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
