import { expect } from "vitest";
import { render } from "../../../src/doc/index.js";
import { format } from "../../../src/format/format.js";
import { lowerRunic } from "../../../src/format/runic/index.js";
import { type Options, resolveSettings } from "../../../src/styles/settings.js";
import { parse } from "../../../src/syntax/tree.js";
import { type CaseTable, testEach } from "../case-table.js";

/** A single pass, without the driver's repetition. */
export function formatOnce(text: string, options: Options = {}) {
  const tree = parse(text);
  expect(tree.diagnostics).toEqual([]);
  return render(lowerRunic(tree, resolveSettings({ style: "runic", ...options })));
}

/** One pass must give a stable, verified result. */
export function cases(table: CaseTable, options: Options = {}) {
  testEach(table, (input, expected) => {
    expect(formatOnce(input, options)).toBe(expected);
    expect(formatOnce(expected, options)).toBe(expected);
    expect(format(input, { style: "runic", ...options })).toBe(expected);
  });
}
