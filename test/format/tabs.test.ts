import { describe, expect, test } from "vitest";
import { format, formatMarkdown, type Options } from "../../src/index.js";
import { type CaseTable, testEach } from "./case-table.js";

/** The output must be stable, also with CRLF. */
function cases(table: CaseTable, given: Options = {}) {
  const options = { use_tabs: true, ...given };
  testEach(table, (input, expected) => {
    expect(format(input, options)).toBe(expected);
    expect(format(expected, options)).toBe(expected);
    const crlf = expected.replaceAll("\n", "\r\n");
    expect(format(crlf, { ...options, normalize_line_endings: "auto" })).toBe(crlf);
  });
}

describe("indentation is tabs", () => {
  cases(
    {
      bodies: [
        "if on\nfor n in ns\n# each\nshow(n)\nend\nend",
        "if on\n\tfor n in ns\n\t\t# each\n\t\tshow(n)\n\tend\nend",
      ],
      lists: ["x = blend(crimson, emerald, sapphire)", "x = blend(\n\tcrimson,\n\temerald,\n\tsapphire,\n)"],
      "a value under its own =": "hue =\n\tcrimson + emerald + amber",
      "a tab counts as a level towards the margin": [
        "let\n\tblend(crimson, emerald, ivy)\nend",
        "let\n\tblend(\n\t\tcrimson,\n\t\temerald,\n\t\tivy,\n\t)\nend",
      ],
    },
    { margin: 30 },
  );
  cases({ "of any width": "let\n\tblend(crimson, emerald, ivy)\nend" }, { margin: 30, indent: 2 });
  cases({ "or none": ["let\n\tgo()\nend", "let\ngo()\nend"] }, { indent: 0 });
  cases(
    {
      "also where it happens to end under an item": "sum(crimson,\n\temerald)",
      "and twice in a signature": "function mix(\n\t\tcrimson, emerald)\n\tgo()\nend",
    },
    { style: "sciml" },
  );
});

describe("alignment is spaces", () => {
  cases(
    {
      "in a condition": "let\n\tif is_dark &&\n\t   is_dry\n\t\tgo()\n\tend\nend",
      "in a header as wide as a level": "for row in rows,\n    col in cols\n\n\tgo()\nend",
    },
    { join_lines_based_on_source: true },
  );
  cases(
    {
      "under an item": "let\n\tcombine(crimson,\n\t        emerald)\nend",
      "even one level in": "sum(crimson,\n    emerald)",
      "in a body under an item": "combine(n -> begin\n            n\n        end)",
      "after a callee over lines": "Mix{Crimson,\n    Emerald}(one,\n             two,\n             six)",
      "under an imported name": "using Hues: crimson,\n            emerald",
    },
    { style: "yas" },
  );
  cases(
    {
      "between assignments": "let\n\ta   = 1\n\tbcd = 2\nend",
      "in a matrix, even a level of it": "m = [\n\t    1 2\n\t10000 3\n]",
      "in a matrix": "let\n\tm = [\n\t\t  1 2\n\t\t100 3\n\t]\nend",
    },
    { align_assignment: true, align_matrix: true },
  );
});

describe("strings keep their value", () =>
  cases({
    "a triple-quoted one moves with the code": [
      'let\n    say("""\n    one\n      two\n\n    """)\nend',
      'let\n\tsay("""\n\tone\n\t  two\n\n\t""")\nend',
    ],
    "and stays under its quotes": 'let\n\tx = """\n\t    one\n\t    """\nend',
    "its own tabs and spaces stay": 'let\n\tx = """\n\t\tone\n\t    two\n\t"""\nend',
    "so does indentation that is not shared": 'let\n\tx = """\n\tone\n    two\n"""\nend',
    "a plain one is copied": 'let\n\tx = "one\n    two\n\tsix"\nend',
    "but for a line that is joined": [
      'let\n    x = "one \\\n    two"\nend',
      'let\n\tx = "one \\\n\ttwo"\nend',
    ],
  }));

describe("what is copied", () =>
  cases({
    "the inside of a comment": [
      "let\n    #=\n    one\n\ttwo\n    =#\n    go()\nend",
      "let\n\t#=\n    one\n\ttwo\n    =#\n\tgo()\nend",
    ],
    "code whose meaning hangs on its spelling": "let\n\tsum = a +%(\n        b)\nend",
    "a region that is off": [
      "let\n    #! format: off\n    a=1\n\tb=2\n    #! format: on\n    c = 3\nend",
      "let\n    #! format: off\n    a=1\n\tb=2\n    #! format: on\n\tc = 3\nend",
    ],
  }));

describe("a docstring's value has spaces", () =>
  cases(
    {
      "in its code too": [
        'begin\n    """\n        go()\n\n    ```julia\n    if on\n    go()\n    end\n    ```\n    """\n    go() = 1\nend',
        'begin\n\t"""\n\t    go()\n\n\t```julia\n\tif on\n\t    go()\n\tend\n\t```\n\t"""\n\tgo() = 1\nend',
      ],
    },
    { format_docstrings: true },
  ));

test("only a range gets tabs", () => {
  expect(format("let\n    a=1\n    b =  2\nend\n", { use_tabs: true, lines: [[3, 3]] })).toBe(
    "let\n    a=1\n\tb = 2\nend\n",
  );
});

test.each([
  ["a fence", "```julia\nif on\ngo()\nend\n```\n", "```julia\nif on\n\tgo()\nend\n```\n"],
  [
    "a fence in a list",
    "  - Run:\n\n    ```julia\n    if on\n    go()\n    end\n    ```\n",
    "  - Run:\n\n    ```julia\n    if on\n    \tgo()\n    end\n    ```\n",
  ],
  [
    "none in a session",
    "```julia\njulia> if on\n       go()\n       end\n\n```\n",
    "```julia\njulia> if on\n           go()\n       end\n\n```\n",
  ],
])("tabs in Markdown: %s", (_, input, expected) => {
  expect(formatMarkdown(input, { use_tabs: true })).toBe(expected);
  expect(formatMarkdown(expected, { use_tabs: true })).toBe(expected);
});
