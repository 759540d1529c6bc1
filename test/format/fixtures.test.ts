import { describe, expect, test } from "vitest";
import { format } from "../../src/index.js";
import { FIXTURES } from "./fixtures.js";

describe.each(FIXTURES)("$file: $name", ({ input, options, expected }) => {
  test("formats as expected", () => {
    expect(format(input, options)).toBe(expected);
  });

  test("is stable, also at margin 1", () => {
    expect(format(expected, options)).toBe(expected);
    const narrow = format(input, { ...options, margin: 1 });
    expect(format(narrow, { ...options, margin: 1 })).toBe(narrow);
  });

  test("is the same with CRLF and a byte-order mark", () => {
    const saved = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
    expect(format(saved(input), { ...options, normalize_line_endings: "auto" })).toBe(saved(expected));
  });
});
