/** The places in one line where it may be broken, nested as the code is. */

/** Spaces that may become a line break. */
export interface Joint {
  readonly from: number;
  readonly to: number;
  /** Where Runic puts the line that starts here. */
  readonly indent: number;
}

export enum Shape {
  /** After an opener and before its closer: both or neither. */
  Brackets,
  /** All joints or none: items, the branches of a ternary, statements. */
  Stacked,
  /** Each joint only if what follows needs it: names, numbers, packed items. */
  Filled,
  /** The same after operators. An operand whose brackets must open anyway stays with its operator. */
  Operands,
  /** After `=` or `=>`, where opening the value's brackets is the better break. */
  Value,
  /** After the `=` of a short definition, whose body is better whole on the next line. */
  Body,
}

export interface Construct {
  readonly shape: Shape;
  readonly joints: readonly Joint[];
  /** What is before, between and after the joints. */
  readonly rows: readonly Row[];
  /** The stretch of the line that it covers. */
  readonly start: number;
  readonly end: number;
  /** Whether it ends in a comma once it is broken. */
  readonly takesComma: boolean;
}

/** Constructs side by side, with none that holds them all: the braces and the parentheses of `T{A}(x)`. */
export type Row = readonly Construct[];

/** A line without its ending. A comment may follow `codeEnd`. */
export interface Line {
  readonly start: number;
  readonly codeEnd: number;
  readonly end: number;
}
