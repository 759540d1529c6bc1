/** What every entry does with its text first. */
import { LimitError, MAX_INPUT_LENGTH } from "../syntax/limits.js";
import { positionAt } from "../syntax/position.js";
import { parse, reparse, type SyntaxTree } from "../syntax/tree.js";
import { ParseError } from "./errors.js";

const BYTE_ORDER_MARK = "\ufeff";

export const withoutByteOrderMark = (text: string): string =>
  text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;

/** A `RangeError` in V8 and Safari, and an `InternalError` in Firefox. */
const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /^(?:Maximum call stack|too much recursion)/.test(error.message);

/** The line of the most deeply nested token. It is found without recursion, since the stack may be short. */
function deepestLine(text: string): number {
  let node = reparse(text).root;
  while (node.children.length > 0) node = node.children.reduce((a, b) => (b.height > a.height ? b : a));
  return positionAt(text, node.start).line;
}

/** Checks the text, and formats it without its byte-order mark. */
export function withText(
  text: string,
  formatBody: (body: string) => string,
  maxLength: number = MAX_INPUT_LENGTH,
): string {
  if (typeof text !== "string")
    throw new TypeError(`the text to format must be a string, not ${text === null ? "null" : typeof text}`);
  if (text.length > maxLength) throw new LimitError("size", 1, maxLength);
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  try {
    return mark + formatBody(text.slice(mark.length));
  } catch (error) {
    // Nesting within the limit can still exhaust a stack that is small, or already deep.
    throw isStackOverflow(error) ? new LimitError("nesting", deepestLine(text)) : error;
  }
}

export function parseOrThrow(text: string): SyntaxTree {
  const tree = parse(text);
  const [first] = tree.diagnostics;
  if (first) throw new ParseError(first.message, positionAt(text, first.start));
  return tree;
}
