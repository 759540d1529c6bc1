/** The longest text that is accepted, in UTF-16 code units: any file of 32 MB is within it. */
export const MAX_INPUT_LENGTH = 32 * 1024 * 1024;

/** The most tokens in one tree. Two trees of this size nearly fill the 4 GB that Node gives a process. */
export const MAX_TOKENS = 8_000_000;

/** How deeply brackets and blocks may nest. The length of a list or chain is not nesting. */
export const MAX_NESTING = 200;

/** The same with the operators in between, which bounds the recursion of everything that walks a tree. */
export const MAX_TREE_HEIGHT = 5 * MAX_NESTING;

const MESSAGES = {
  size: (_line: number, maxLength: number) =>
    `the input is larger than the limit of ${maxLength / 1024 / 1024} MB`,
  tokens: () => `the input has more than the limit of ${MAX_TOKENS / 1e6} million tokens in one piece`,
  nesting: (line: number) =>
    `the code at line ${line} is nested deeper than the limit of ${MAX_NESTING} levels, or ${MAX_TREE_HEIGHT} counting operators`,
};

/** The input is too large or too deeply nested. */
export class LimitError extends Error {
  override readonly name = "LimitError";

  constructor(
    readonly limit: keyof typeof MESSAGES,
    /** Where the limit was passed, counted from 1. */
    readonly line: number = 1,
    /** The limit on size that applied. */
    maxLength: number = MAX_INPUT_LENGTH,
  ) {
    super(MESSAGES[limit](line, maxLength));
  }
}
