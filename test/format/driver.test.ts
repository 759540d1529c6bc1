import { describe, expect, test } from "vitest";
import { withText } from "../../src/format/input.js";
import { settle } from "../../src/format/settle.js";
import { format, formatMarkdown, LimitError } from "../../src/index.js";
import { parse } from "../../src/syntax/index.js";

describe("passes", () => {
  const run = (text, next, cap = null) => settle(parse(text), (tree) => next(tree.text), cap).text;

  test("formatted text costs one pass and is not parsed again", () => {
    const input = parse("a");
    let passes = 0;
    expect(settle(input, (tree) => (passes++, tree.text), null)).toBe(input);
    expect(passes).toBe(1);
  });

  test("repeat until nothing changes, or as often as asked", () => {
    const shorten = (text) => text.replace("aa", "a");
    expect(run("aaaa", shorten)).toBe("a");
    expect(run("aaaa", shorten, 1)).toBe("aaa");
  });

  test("end a cycle on the same member from wherever they enter it", () => {
    const next = (text) => ({ a: "d", d: "c", c: "b", b: "d" })[text];
    expect(["a", "b", "c", "d"].map((text) => run(text, next))).toEqual(["b", "b", "b", "b"]);
  });

  test("give back the input if the text never repeats", () => {
    expect(run("a", (text) => `${text}a`)).toBe("a");
  });
});

describe("input", () => {
  test.each([format, formatMarkdown])("that is not a string is a TypeError", (entry) => {
    expect(() => entry(null)).toThrow(new TypeError("the text to format must be a string, not null"));
    expect(() => entry(new Uint8Array(1))).toThrow("must be a string, not object");
  });

  test("that exhausts the stack is reported as too deeply nested", () => {
    const recurse = (text) => recurse(text) + text;
    expect(() => withText("a", recurse)).toThrow(LimitError);
    expect(() => withText("a", (text) => text.repeat(-1))).toThrow(RangeError);
  });
});
