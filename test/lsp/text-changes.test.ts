import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { textChanges } from "../../src/lsp/text-changes.js";

/** The old text with each change written in as `[old|new]`. */
function marked(before: string, after: string) {
  return textChanges(before, after).reduceRight(
    (all, { start, end, text }) =>
      `${all.slice(0, start)}[${all.slice(start, end)}|${text}]${all.slice(end)}`,
    before,
  );
}

const applied = (before: string, changes) =>
  changes.reduceRight((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), before);

describe("text changes", () => {
  test.each([
    ["spaces", "f( a,b )", "f(a, b)", "f([ |]a,[| ]b[ |])"],
    ["indentation", "if a\n  b\nend", "if a\n    b\nend", "if a\n  [|  ]b\nend"],
    ["a line's end apart from the next indentation", "a  \n b", "a\n  b", "a[  |]\n [| ]b"],
    ["a broken list", "f(a)", "f(\n a,\n)", "f([|\n ]a[|,\n])"],
    ["a word that starts like the next", "x\nresult", "x\nreturn result", "x\n[|return ]result"],
    ["brackets around a word", "f(x) where T = x", "f(x) where {T} = x", "f(x) where [|{]T[|}] = x"],
    ["the final newline", "a", "a\n", "a[|\n]"],
    ["a whole CRLF", "a\r\nb", "a\nb", "a[\r\n|\n]b"],
    ["a whole emoji", "a 😀 b", "a 😁 b", "a [😀|😁] b"],
  ])("touch only %s", (_, before, after, expected) => {
    expect(marked(before, after)).toBe(expected);
  });

  test("stay in step through repeated code", () => {
    const changes = textChanges("f(\na\n)\n".repeat(5000), "f(\na,\n)\n".repeat(5000));
    expect(changes).toHaveLength(5000);
    expect(changes.every(({ start, end, text }) => start === end && text === ",")).toBe(true);
  });

  test("are right for long texts with nothing in common", () => {
    const [before, after] = ["a ".repeat(3000), "b\n".repeat(1700)];
    expect(applied(before, textChanges(before, after))).toBe(after);
  });

  test("give the new text, never touch, and never split a CRLF or an emoji", () => {
    const unit = fc.constantFrom("a", "b", "(", " ", "\n", "\r", "\r\n", "α", "😀", "😁", "\ufeff");
    const text = fc.string({ unit, maxLength: 40 });
    const property = fc.property(text, text, (before, after) => {
      const changes = textChanges(before, after);
      expect(applied(before, changes)).toBe(after);
      changes.forEach(({ start, end, text }, index) => {
        expect(start).toBeGreaterThan(changes[index - 1]?.end ?? -1);
        expect(end).toBeGreaterThanOrEqual(start);
        expect(text.isWellFormed()).toBe(true);
        for (const at of [start, end]) {
          expect(before.slice(0, at).isWellFormed()).toBe(true);
          expect(`${before[at - 1]}${before[at]}`).not.toBe("\r\n");
        }
      });
    });
    fc.assert(property, { numRuns: 3000 });
  });
});
