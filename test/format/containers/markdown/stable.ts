import { expect } from "vitest";
import { formatMarkdown } from "../../../../src/index.js";

/** Formats, and checks that a second run changes nothing. */
export function stable(text, options = {}) {
  const output = formatMarkdown(text, options);
  expect(formatMarkdown(output, options)).toBe(output);
  return output;
}
