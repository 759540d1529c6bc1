import type { Position } from "../syntax/position.js";

/** An error about one place in the input. `message` is for showing as it is; the fields are for front ends. */
export abstract class SourceError extends Error implements Position {
  readonly line: number;
  readonly column: number;
  readonly sourceLine: string;

  constructor(
    /** The message without the place. */
    readonly reason: string,
    { line, column, sourceLine }: Position,
  ) {
    const shown = sourceLine.length > 200 ? `${sourceLine.slice(0, 200)}…` : sourceLine;
    super(`line ${line}, column ${column}: ${reason}\n${shown}`);
    this.line = line;
    this.column = column;
    this.sourceLine = sourceLine;
  }
}

/** The input is not valid Julia. */
export class ParseError extends SourceError {
  override readonly name = "ParseError";
}

/** The formatted text would not mean what the input did, so it was withheld. */
export class VerifyError extends SourceError {
  override readonly name = "VerifyError";
}
