import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { changedCells } from "../../../src/format/containers/jupyter/index.js";
import { formatCell as formatEditorCell } from "../../../src/format/format.js";
import { formatNotebook, ParseError, styles } from "../../../src/index.js";

const JULIA = { kernelspec: { language: "julia", name: "julia-1.11" } };

const code = (text, metadata = {}) => ({ cell_type: "code", metadata, source: text.split(/(?<=\n)/) });
const notebook = (cells, metadata: object = JULIA, indent: string | number = 1) =>
  `${JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }, null, indent)}\n`;
const withSource = (source) => notebook([{ cell_type: "code", source: "@" }]).replace('"@"', source);

const formatCell = (text, options?) =>
  JSON.parse(formatNotebook(notebook([code(text)]), options)).cells[0].source.join("");

describe.each(Object.keys(styles))("in the %s style", (style) => {
  test("code cells are formatted, and gain no final newline", () => {
    const prose = { cell_type: "markdown", source: ["f( 1 )"] };
    const raw = { cell_type: "raw", source: "f( 1 )" };
    const options = { style, whole_file: true };
    expect(formatNotebook(notebook([code("f( 1 )\ng( 2 )"), prose, raw, code("h( )\n")]), options)).toBe(
      notebook([code("f(1)\ng(2)"), prose, raw, code("h()\n")]),
    );
  });

  test.each([
    ["plot( x );", /^plot\(x\);$/],
    ["plot( x ); # quiet", /^plot\(x\); +# quiet$/],
    ["f( 1 ); g( 2 )", /g\(2\)$/],
    ["begin\nf( 1 )\nend;", /end;$/],
  ])("%j shows or hides its value as before", (cell, expected) => {
    expect(formatCell(cell, { style })).toMatch(expected);
  });

  test.each([
    "] add A,B",
    ";ls -l",
    "# list them\n\n  ;ls -l",
    "?sin",
    "%%timeit\nf( 1 )",
    "julia> f( 1 )",
    "pkg> up",
    "f( 1",
    "",
    " \n",
  ])("%j is left alone", (cell) => {
    expect(formatCell(cell, { style })).toBe(cell);
  });
});

test("a short circuit becomes an `if` only where no value is shown", () => {
  const options = { short_circuit_to_if: true };
  expect(formatCell("x  = 1\nx > 2 && f()", options)).toBe("x = 1\nx > 2 && f()");
  expect(formatCell("begin\nx || f()\nend", options)).toBe("begin\n    x || f()\nend");
  expect(formatCell("let\nx && f()\nx\nend", options)).toBe(
    "let\n    if x\n        f()\n    end\n    x\nend",
  );
});

test("JuliaFormatter 1 adds no final `;` in a cell", () => {
  expect(formatCell("f( 1 ); g( 2 )", { compat: "JuliaFormatter 1" })).toBe("f(1);\ng(2)");
});

test("an editor's cell keeps its value too", () => {
  expect(formatEditorCell("f( 1 ); g( 2 )", { compat: "JuliaFormatter 1" })).toBe("f(1);\ng(2)");
  expect(formatEditorCell("x > 2 && f( )", { short_circuit_to_if: true })).toBe("x > 2 && f()");
});

test("outputs may be larger than any code, up to a limit of their own", () => {
  const withImage = (text) => notebook([{ ...code(text), outputs: ["A".repeat(33 * 1024 * 1024)] }]);
  expect(formatNotebook(withImage("f( 1 )")) === withImage("f(1)")).toBe(true);
  expect(() => formatNotebook(" ".repeat(257 * 1024 * 1024))).toThrow("larger than the limit of 256 MB");
});

describe("the kernel", () => {
  test.each([
    [{ kernelspec: { language: "Julia" } }, true],
    [{ language_info: { name: "julia" } }, true],
    [{ kernelspec: { name: "julia-(4-threads)-1.9" } }, true],
    [{ kernelspec: { language: "python" }, language_info: { name: "julia" } }, false],
    [{ kernelspec: { name: "julian-python" } }, false],
    [{}, false],
  ])("of %j is Julia: %s", (metadata, isJulia) => {
    const text = notebook([code("f( 1 )")], metadata);
    expect(formatNotebook(text)).toBe(isJulia ? notebook([code("f(1)")], metadata) : text);
  });

  test("does not run a cell that has another language", () => {
    const text = notebook([code("f( 1 )", { vscode: { languageId: "python" } })]);
    expect(formatNotebook(text)).toBe(text);
  });
});

describe("the JSON", () => {
  test("keeps every byte outside the source", () => {
    const around = (source) =>
      `\ufeff{"metadata":{"language_info":{"name":"julia"},"2":1.50,"1":1E+400},\r\n\t"cells" : [{"source":${source},` +
      `"outputs":[{"source":"f( 1 )","data":{"a":[[[["\\u00e9\\/"]]]]}}],"cell_type":"code"}]}  `;
    expect(formatNotebook(around('"f( 1 )"'), { normalize_line_endings: "unix" })).toBe(around('"f(1)"'));
  });

  test.each([
    ["a string", String.raw`"if a b end\nf( 1 )"`, String.raw`"if a\n    b\nend\nf(1)"`],
    ["a list on one line", '["let; end"]', String.raw`["let\n", "end"]`],
    ["a list cut elsewhere", '[ "f( ","1 )" ]', '[ "f(1)" ]'],
    ["an empty list", "[ ]", "[ ]"],
    ["CRLF", String.raw`["f( 1 )\r\n","g"]`, String.raw`["f(1)\r\n","g"]`],
    ["escapes", String.raw`"\u03B1 \u003c  1 \/ 2"`, String.raw`"\u03B1 \u003c 1 \/ 2"`],
    ["escaped pairs", String.raw`"f( '\ud83d\ude00' )"`, String.raw`"f('\ud83d\ude00')"`],
    ["plain characters", String.raw`"f( α, \"\\u03b1😀\" )"`, String.raw`"f(α, \"\\u03b1😀\")"`],
    ["a line that stays", String.raw`["\u0061\n","f( 1 )"]`, String.raw`["\u0061\n","f(1)"]`],
  ])("keeps the spelling of %s", (_, before, after) => {
    expect(formatNotebook(withSource(before))).toBe(withSource(after));
  });

  test("is what the tool that saved it would write", () => {
    const indents = fc.constantFrom(0, 1, 2, "\t");
    const comments = fc.string({ unit: "binary" }).map((text) => text.replace(/[\s\0\p{C}]/gu, ""));
    const property = fc.property(indents, comments, fc.jsonValue(), (indent, comment, output) => {
      const save = (text) => notebook([{ ...code(text), outputs: [output] }], JULIA, indent);
      expect(formatNotebook(save(`if a b end # a${comment}`))).toBe(save(`if a\n    b\nend # a${comment}`));
    });
    fc.assert(property, { seed: 15 });
  });

  test("is read as Jupyter reads it when a key is repeated", () => {
    expect(formatNotebook(withSource('"f( 1 )", "source": "g( 2 )"'))).toBe(
      withSource('"f( 1 )", "source": "g(2)"'),
    );
  });
});

test.each([
  ["", 1, "the JSON ends too early"],
  ['{"cells": [\n<<<<<<< HEAD\n]}', 2, "this is not valid JSON"],
  ['{"cells": [], "a": [[[[[[[[\n1,]]]]]]]]}', 2, "this is not valid JSON"],
  ['{"cells": []} // note', 1, "this is not valid JSON"],
  ["[]", 1, "it has no list of `cells`"],
  ['{"worksheets": [],\n"nbformat": 3}', 2, "only version 4 of nbformat can be read"],
  [notebook([code("a"), 7]), 10, "cell 2 has no `cell_type`"],
  [notebook([{ cell_type: "code" }]), 3, "cell 1 has no `source`"],
  [withSource('["a", null]'), 5, "the `source` of cell 1 is not text"],
])("a broken notebook is refused: %#", (text, line, reason) => {
  expect(() => formatNotebook(text)).toThrow(ParseError);
  expect(() => formatNotebook(text)).toThrow(
    expect.objectContaining({ line, reason: `not a Jupyter notebook: ${reason}` }),
  );
});

test("lines are those of the file, and choose whole cells", () => {
  const text = notebook([code("f( 1 )"), code("g( 2 )\nh( 3 )")]);
  const line = text.split("\n").findIndex((written) => written.includes("h( 3 )")) + 1;
  expect(formatNotebook(text, { lines: [[line, line]] })).toBe(
    notebook([code("f( 1 )"), code("g(2)\nh(3)")]),
  );
});

test("changed cells have their number, and the lines of their code in the file", () => {
  const text = notebook([{ cell_type: "markdown", source: [] }, code("a"), code("b\nf( 1 )")]);
  const cells = changedCells(text, formatNotebook(text));
  expect(cells).toMatchObject([{ number: 3, before: "b\nf( 1 )", after: "b\nf(1)" }]);
  expect(text.split("\n")[cells[0].fileLine(2) - 1].trim()).toBe('"f( 1 )"');
});
