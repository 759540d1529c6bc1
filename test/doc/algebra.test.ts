import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  align,
  balancedFill,
  bracket,
  concat,
  type Doc,
  fill,
  group,
  hardline,
  ifBreak,
  inspect,
  join,
  line,
  nest,
  render,
  softline,
  text,
  textWidth,
  widthOf,
} from "../../src/doc/index.js";

const at = (width: number, doc: Doc): string => render(doc, { width });
const list = (...items: Doc[]): Doc => bracket("[", join([",", line], items), "]");

describe("group", () => {
  test("is flat exactly when it fits", () => {
    expect(at(6, list("a", "b"))).toBe("[a, b]");
    expect(at(5, list("a", "b"))).toBe("[\n  a,\n  b\n]");
  });

  test("counts what follows it, up to the next possible break", () => {
    expect(at(7, [list("a", "b"), ";", line, "a long tail"])).toBe("[a, b];\na long tail");
    expect(at(7, [list("a", "b"), ";;"])).toBe("[\n  a,\n  b\n];;");
  });

  test("breaks from the outside in", () => {
    expect(at(9, list(list("a", "b"), "c"))).toBe("[\n  [a, b],\n  c\n]");
  });

  test("is broken by a hard line or a newline in text, at any depth", () => {
    expect(at(80, list(group(["a", hardline, "b"])))).toBe("[\n  a\n  b\n]");
    expect(at(80, list("a\nb"))).toBe("[\n  a\nb\n]");
  });

  test("looks past a hard line that only a flat group would print", () => {
    expect(at(6, [list("a"), concat(ifBreak("", hardline), "tail")])).toBe("[\n  a\n]tail");
  });

  test("decides ifBreak", () => {
    const doc = bracket("(", ["a", ifBreak(",", "!")], ")");
    expect([at(4, doc), at(3, doc)]).toEqual(["(a!)", "(\n  a,\n)"]);
  });
});

test("empty brackets never break", () => {
  expect(render(list(), { width: 1 })).toBe("[]");
});

test("render refuses options that it would otherwise ignore", () => {
  expect(() => render("a", 40 as never)).toThrow(
    "an object of options (width, useTabs, tabWidth, lineEnding, markup), not 40",
  );
  expect(() => render("a", { printWidth: 4 } as never)).toThrow("no option printWidth, only width,");
});

test("bracket takes an indent and padding", () => {
  const doc = bracket("{", "key", "}", { indent: 4, padded: true });
  expect([at(7, doc), at(6, doc)]).toEqual(["{ key }", "{\n    key\n}"]);
});

test("align uses the column, in cells", () => {
  expect(at(80, ["漢(", align(["a", hardline, "b"]), ")"])).toBe("漢(a\n   b)");
});

test("no line that the renderer ends has trailing spaces", () => {
  expect(at(80, nest(2, ["a ", hardline, hardline, "b", hardline]))).toBe("a\n\n  b\n");
  expect(at(80, nest(2, ["a", hardline, group(softline)]))).toBe("a\n");
});

describe("fill", () => {
  test("puts as many items on a line as fit, with their separators", () => {
    expect(at(7, fill(["aa", "bb", "cc", "dd", "e"], [",", line]))).toBe("aa, bb,\ncc, dd,\ne");
    expect(at(6, fill(["aa", "bb", "cc"], [",", line]))).toBe("aa,\nbb, cc");
  });

  test("starts a new line before it breaks an item", () => {
    expect(at(7, fill(["a", list("b", "c"), list("dddd", "e")]))).toBe("a\n[b, c]\n[\n  dddd,\n  e\n]");
  });

  test("of nothing is empty", () => expect(at(0, [fill([]), balancedFill([])])).toBe(""));
});

describe("balancedFill", () => {
  const words = ["aa", "bb", "cc", "dd", "ee", "ff"];

  test("evens out the lines", () => {
    expect(at(14, fill(words))).toBe("aa bb cc dd ee\nff");
    expect(at(14, balancedFill(words))).toBe("aa bb cc\ndd ee ff");
  });

  test("keeps to the indentation and punctuates", () => {
    expect(at(20, ["x = ", align(balancedFill(words, ","))])).toBe("x = aa, bb, cc,\n    dd, ee, ff");
  });

  test("leaves room for what follows it", () => {
    expect(at(17, [balancedFill(words), ";"])).toBe("aa bb cc\ndd ee ff;");
  });

  test("is a place to break, for the group before it", () => {
    expect(at(14, [list("a"), " ", balancedFill(words)])).toBe("[a] aa bb\ncc dd ee ff");
  });

  test("gives an item that is too wide a line of its own", () => {
    expect(at(5, balancedFill(["a", "bbbbbbb", "c"]))).toBe("a\nbbbbbbb\nc");
  });

  test("is the least ragged of all the ways to break", () => {
    const ways = ([first, ...rest]: string[]): string[] =>
      rest.length === 0 ? [first] : ways(rest).flatMap((tail) => [`${first} ${tail}`, `${first}\n${tail}`]);
    const word = fc.integer({ min: 1, max: 6 }).map((length) => "w".repeat(length));
    const items = fc.array(word, { minLength: 1, maxLength: 9 });
    const isLeast = fc.property(items, fc.integer({ min: 6, max: 20 }), (given, width) => {
      const raggedness = (layout: string): number =>
        layout
          .split("\n")
          .reduce((sum, { length }) => sum + (length > width ? Infinity : (width - length) ** 2), 0);
      const layout = at(width, balancedFill(given));
      expect(layout.split(/\s/)).toEqual(given);
      expect(raggedness(layout)).toBe(Math.min(...ways(given).map(raggedness)));
    });
    fc.assert(isLeast, { seed: 1981, numRuns: 500 });
  });
});

describe("width", () => {
  test.each([
    ["plain", 5],
    ["e\u0301", 1],
    ["漢字", 4],
    ["😀", 2],
    ["𝐀∀", 2],
    ["\u200b\t", 0],
  ])("of %j is %i cells", (value, cells) => {
    expect([textWidth(value), widthOf(value)]).toEqual([cells, cells]);
  });

  test("can be declared", () => {
    const red = "\x1b[31mred\x1b[0m";
    expect(at(5, list(text(red, 3)))).toBe(`[${red}]`);
    expect(at(5, list(red))).toBe(`[\n  ${red}\n]`);
  });
});

describe("render", () => {
  const doc = nest(6, ["a", hardline, "b\nc"]);

  test("is 80 wide by default, and takes any width", () => {
    const wide = (length: number): Doc => group(["x".repeat(length), softline]);
    expect([render(wide(80)).includes("\n"), render(wide(81)).includes("\n")]).toEqual([false, true]);
    expect(at(Infinity, wide(1000))).not.toContain("\n");
  });

  test("indents with tabs as far as they go", () => {
    expect(render(doc, { useTabs: true })).toBe("a\n\t  b\nc");
    expect(render(doc, { useTabs: true, tabWidth: 2 })).toBe("a\n\t\t\tb\nc");
  });

  test("ends every line with CRLF, once", () => {
    expect(render([doc, "\r\n"], { lineEnding: "crlf" })).toBe("a\r\n      b\r\nc\r\n");
  });
});

test.each<[string, () => unknown]>([
  ["a document is a string", () => group(["a", undefined as never])],
  ["text takes a string", () => text(1 as never)],
  ["text takes a width", () => text("a", -1)],
  ["nest takes a whole number", () => nest(1.5, "a")],
  ["align takes a whole number", () => align("a", NaN)],
  ["width must be", () => at(NaN, "a")],
  ["tabWidth must be", () => render("a", { tabWidth: 0 })],
  ["lineEnding must be", () => render("a", { lineEnding: "cr" as never })],
])("bad input is refused: %s", (message, run) => expect(run).toThrow(message));

test("inspect shows the structure", () => {
  expect(inspect(list("a", "b"))).toBe(
    'group("[", within<indent+2>(softline, "a", ",", line, "b"), softline, "]")',
  );
});
