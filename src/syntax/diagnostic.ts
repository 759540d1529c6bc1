/** A syntax error. The span is in UTF-16 code units, with `end` excluded. */
export interface Diagnostic {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}
