import { test } from "vitest";

/** Each case is an input and its output, or a text that stays. */
export type CaseTable = Record<string, string | [string, string]>;

export function testEach(table: CaseTable, check: (input: string, expected: string) => void) {
  for (const [name, entry] of Object.entries(table)) {
    const [input, expected] = typeof entry === "string" ? [entry, entry] : entry;
    test(name, () => check(input, expected));
  }
}
