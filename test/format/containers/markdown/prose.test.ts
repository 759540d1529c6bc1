import fc from "fast-check";
import { expect, test } from "vitest";
import { formatMarkdown, LimitError } from "../../../../src/index.js";
import { stable } from "./stable.js";

test.each([
  [
    "blocks get one blank line between them",
    "\n# A\ntext\n\n\n\n> b\n```\nc\n```",
    "# A\n\ntext\n\n> b\n\n```\nc\n```",
  ],
  ["headings take hashes", "A\n===\nB\n--\n###   C ##", "# A\n\n## B\n\n### C"],
  ["rules take stars", "a\n\n___", "a\n\n* * *"],
  ["lines lose their indentation but not a hard break", " a   \n     b \nc  ", "a  \nb\nc"],
  ["bullets go by depth", "* a\n  * b\n    * c\n* d", "  - a\n      + b\n          * c\n  - d"],
  ["a loose list is spaced throughout", "- a\n- b\n\n- c", "  - a\n\n  - b\n\n  - c"],
  ["numbers count up from the first", "9) a\n9) b", " 9. a\n10. b"],
  ["an item takes its unindented lines along", "- a\nb", "  - a\n    b"],
  ["tabs count to their stops", "-\ta\n\n\tb", "  - a\n\n    b"],
  ["two lists stay two", "- a\n* b", "  - a\n\n  + b"],
  [
    "an admonition gets a blank line",
    '!!! tip "Tip"\n    a\n!!! tip "B"\n\tb',
    '!!! tip\n\n    a\n\n!!! tip "B"\n\n    b',
  ],
  ["unindented text is outside an admonition", "!!! note\n    a\nb", "!!! note\n\n    a\n\nb"],
  ["a Quarto division closes outside its list", "::: x\n- a\n:::", "::: x\n\n  - a\n\n:::"],
  ["footnotes hang", "[^n]:  a\nb", "[^n]: a\n    b"],
  ["code spans go on one line", "a `b\n  c` ``` d ``` `` e``", "a `b c` `d` ``e``"],
  [
    "tables are padded",
    "|a|bb|c|\n|-|-:|:-:|\n|`x|y`|\\||é|",
    "| a     | bb | c |\n|:----- | --:|:-:|\n| `x|y` | \\| | é |",
  ],
  [
    "a row needs no first pipe, but a comment is no row",
    "|a|\n|-|\nb|\n<!-- |c| -->",
    "| a |\n|:- |\n| b |\n\n<!-- |c| -->",
  ],
  ["a row keeps its extra cells", "|a|\n|-|\n|b|c|", "| a |\n|:- |\n| b | c |"],
  [
    "empty lines of code gain no trailing spaces",
    "- ```\n  a\n\n  b\n  ```\n\n> ```\n>\n> ```",
    "  - ```\n    a\n\n    b\n    ```\n\n> ```\n>\n> ```",
  ],
  [
    "but those that JuliaFormatter has indented stay so",
    "- ```\n  a\n  \n  b\n  ```",
    "  - ```\n    a\n    \n    b\n    ```",
  ],
])("%s", (_, input, expected) => {
  expect(stable(`${input}\n`)).toBe(`${expected}\n`);
});

test.each([
  ["emphasis, entities and escapes", "_a_ __b__ &lt; \\* <b>c</b>"],
  ["links and their definitions", "[a][b] <x:y>\n\n[b]: ./c 'd'\n[e]: ./f"],
  ["front matter", "---\nlist:\n- a\n---\n\ntext"],
  ["HTML", "<!--\n* a\n\n\n   b\n-->"],
  ["display math", "$$\na\n+ b\n$$"],
  ["a sentence that wraps before a number", "in\n2024. Then"],
  ["a span with backticks inside", "`a```b```c`"],
  ["a no-break space", "\u00a0a\u00a0"],
  ["indented code", "    f( x )\n\n      y"],
])("%s stays as written", (_, text) => {
  expect(stable(`${text}\n`)).toBe(`${text}\n`);
});

test("prose that would read differently stays, and its code is still formatted", () => {
  const prose = "1.    a\n\n    code\n\n";
  expect(stable(`${prose}\`\`\`julia\nf( 1 )\n\`\`\`\n`)).toBe(`${prose}\`\`\`julia\nf(1)\n\`\`\`\n`);
});

test("line endings and the byte-order mark are kept", () => {
  expect(stable("\ufeff# A\r\nb\r\n")).toBe("\ufeff# A\r\n\r\nb\r\n");
  expect(stable("")).toBe("");
});

test("nesting has a limit", () => {
  expect(() => formatMarkdown(">".repeat(5000))).toThrow(LimitError);
});

test("any mix of blocks is stable and keeps its words", () => {
  const prefix = fc.constantFrom("", "", " ", "  ", "    ", "\t", "- ", "* ", "1. ", "> ");
  const content = fc.constantFrom(
    "",
    "a",
    "b `c",
    "```",
    "# d",
    "---",
    "<div>",
    "|e|",
    "|-|",
    "!!! note",
    "[^f]: g",
  );
  const line = fc.tuple(prefix, prefix, content).map((parts) => `${parts.join("")}\n`);
  const words = (text) => text.replace(/[^a-z]/g, "");
  fc.assert(
    fc.property(
      fc.array(line, { maxLength: 6 }),
      (lines) => words(stable(lines.join(""))) === words(lines.join("")),
    ),
    { numRuns: 2000, seed: 1 },
  );
});
