import { expect, test } from "vitest";
import { render } from "../../../src/doc/index.js";
import { format } from "../../../src/format/format.js";
import { lowerRunic } from "../../../src/format/runic/index.js";
import { type Options, resolveSettings } from "../../../src/styles/settings.js";
import { parse } from "../../../src/syntax/tree.js";

/** A single pass, without the driver's repetition. */
export function formatOnce(text: string, options: Options = {}) {
  const tree = parse(text);
  expect(tree.diagnostics).toEqual([]);
  return render(lowerRunic(tree, resolveSettings({ style: "runic", ...options })));
}

/** Each case is an input and its output, or a text that stays. One pass must give a stable, verified result. */
export function cases(table: Record<string, string | [string, string]>, options: Options = {}) {
  for (const [name, entry] of Object.entries(table)) {
    const [input, expected] = typeof entry === "string" ? [entry, entry] : entry;
    test(name, () => {
      expect(formatOnce(input, options)).toBe(expected);
      expect(formatOnce(expected, options)).toBe(expected);
      expect(format(input, { style: "runic", ...options })).toBe(expected);
    });
  }
}
