import { Readable } from "node:stream";
import { text as readAll } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import {
  annotate,
  ansi,
  type Doc,
  group,
  hardline,
  html,
  line,
  literalline,
  nest,
  prefix,
  render,
  renderChunks,
  renderRanges,
  trailing,
} from "../../src/doc/index.js";

/** With each escape sequence in angle brackets. */
function coloured(doc: Doc, markup = ansi()): string {
  return render(doc, { markup })
    .replaceAll("\x1b[", "<")
    .replace(/(<[\d;]+)m/g, "$1>");
}

describe("ansi", () => {
  test.each([
    ["red", "31"],
    ["bold underline bright-blue", "1;4;94"],
    ["gray on-white", "90;47"],
    ["#ff8000 on-#000010", "38;2;255;128;0;48;2;0;0;16"],
  ])("knows %s", (style, codes) => expect(coloured(annotate(style, "a"))).toBe(`<${codes}>a<0>`));

  test("takes a theme, and ignores other tags", () => {
    const doc = [annotate("word", "a"), annotate("constructor", "b"), annotate({}, "c")];
    expect(coloured(doc, ansi({ word: "red" }))).toBe("<31>a<0>bc");
    expect(
      coloured(
        doc,
        ansi((tag) => (typeof tag === "object" ? "red" : undefined)),
      ),
    ).toBe("ab<31>c<0>");
    expect(coloured(doc)).toBe("abc");
  });

  test("goes back to the outer style", () => {
    expect(coloured(annotate("bold red", ["a", annotate("blue", "b"), "c"]))).toBe(
      "<1;31>a<0><1;34>b<0><1;31>c<0>",
    );
  });

  test("closes and opens around line breaks, in text too", () => {
    expect(coloured(annotate("red", nest(2, ["a ", hardline, hardline, "b\nc"])))).toBe(
      "<31>a<0>\n\n  <31>b<0>\n<31>c<0>",
    );
  });

  test("gives a prefix the colour of its own place", () => {
    const doc = prefix("> ", annotate("green", prefix("# ", annotate("bold", ["a", hardline, "b"]))));
    expect(coloured(doc)).toBe("<32;1>a<0>\n> <32># <0><32;1>b<0>");
  });

  test("gives trailing text the colour of its own place", () => {
    expect(coloured([annotate("red", trailing("#")), annotate("blue", ["a", hardline, "b"])])).toBe(
      "<34>a<0><31>#<0>\n<34>b<0>",
    );
  });

  test("refuses an unknown style at once", () => expect(() => ansi({ a: "blod" })).toThrow("no style blod"));
});

describe("html", () => {
  test("escapes text, prefixes and classes", () => {
    expect(render(prefix(">", [annotate('"><b', "<&'"), hardline, "a"]), { markup: html() })).toBe(
      '<span class="&quot;&gt;&lt;b">&lt;&amp;&#39;</span>\n&gt;a',
    );
  });

  test("nests spans within each line", () => {
    const doc = annotate(1, ["a", annotate(2, ["b", hardline, "c"])]);
    expect(render(doc, { markup: html((tag) => `t${tag}`), lineEnding: "crlf" })).toBe(
      '<span class="t1">a<span class="t2">b</span></span>\r\n<span class="t1"><span class="t2">c</span></span>',
    );
  });
});

test("a markup can be one's own, but must be one", () => {
  const markup = { styleOf: (tag: unknown) => ({ open: `\\${tag}{`, close: "}" }) };
  expect(render(annotate("emph", "a"), { markup })).toBe("\\emph{a}");
  expect(() => render("a", { markup: ansi as never })).toThrow("markup must be ansi()");
});

describe("renderRanges", () => {
  test("gives each annotation's place, after trimming and with CRLF", () => {
    const doc = annotate(
      "all",
      nest(2, [annotate("a", "漢 "), hardline, group(["b", annotate("cursor", ""), line, "c"])]),
    );
    expect(renderRanges(doc, { lineEnding: "crlf" })).toEqual({
      text: "漢\r\n  b c",
      ranges: [
        { tag: "all", start: 0, end: 8, line: 1, column: 1 },
        { tag: "a", start: 0, end: 1, line: 1, column: 1 },
        { tag: "cursor", start: 6, end: 6, line: 2, column: 4 },
      ],
    });
  });

  test("counts on through a long text", () => {
    const { text, ranges } = renderRanges(
      Array.from({ length: 3000 }, (_, i) => [annotate(i, String(i)), hardline]),
    );
    expect(ranges.map(({ start, end, line }) => [text.slice(start, end), line])).toEqual(
      Array.from({ length: 3000 }, (_, i) => [String(i), i + 1]),
    );
  });
});

test.each([hardline, literalline])("renderChunks gives whole lines, which make a stream", async (newline) => {
  const doc = annotate("red", nest(2, Array(30_000).fill(["a", newline])));
  for (const options of [{}, { markup: ansi(), lineEnding: "crlf" } as const]) {
    const chunks = [...renderChunks(doc, options)];
    expect(chunks.length).toBeGreaterThan(2);
    expect(chunks.filter((chunk) => !chunk.endsWith("\n"))).toEqual([]);
    expect(await readAll(Readable.from(renderChunks(doc, options)))).toBe(render(doc, options));
  }
});
