import { describe, expect, test } from "vitest";
import { saysTheSame } from "../../../../src/format/containers/markdown/check.js";
import { format } from "../../../../src/index.js";
import { stable } from "./stable.js";

const MATH = [
  ["display math that starts in a line", "$$E = m\n+ p$$"],
  ["display math after text", "so that $$x\n* y\n- z$$ holds"],
  ["display math with a label", "$$\n\\begin{aligned}\n  u &= v\n\\end{aligned}\n$$ {#eq-u}"],
  ["display math with blank lines", "$$\n  a\n\n+ b\n\n  c\n$$"],
  ["display math with a line like an underline", "$$\na\n=\nb\n-\nc\n$$"],
  ["display math in an item", "* so\n  $$a\n  + b$$\n* and"],
  ["display math in a quote", ">$$a\n>+ b$$"],
  ["display math that is never closed", "$$\n a\n* b"],
  ["inline math", "with $a\n* b$ as before"],
  ["inline math after a price", "for $5, where $a\n* b$ counts"],
  ["Julia's math", "with ``a\n* b`` as before"],
  ["a code span", "call `a\n* b` here"],
  ["math in brackets", "\\[\n  a \\\\[2pt]\n* b\n\\]"],
  ["math in parentheses", "with \\(a\n* b\\)"],
  ["nested environments", "\\begin{align}\n\\begin{split}\n a\n\\end{split}\n\n+ b\n\\end{align}"],
  ["a formula in plain text", "y = a\n* b"],
  ["a sum in plain text", "the sum of a\n+ b"],
  ["a bar in the math of a table", "|a|b|\n|-|-|\n|$|x|$|c|"],
  ["a fence under a paragraph", "Call it so:\n    ```\n    if a\n        b\n    end\n    ```"],
  ["an admonition with a bare title", "!!! note On speed\n    It is fast."],
];

const DIALECTS = [
  ["a lettered list", "a. one\n\n   more\n\n   * inner\nb. two"],
  ["a list in parentheses", "(i) one\n\n    * inner\n(ii) two"],
  ["an automatic list", "#. one\n   #. inner"],
  ["an example list", "(@first) one\n  more"],
  ["a lettered list in an item", "1) one\n   a) inner\n      i) innermost"],
  ["a definition", ":   one\n\n  more"],
  ["a line block", "| one\n  goes on\n|   two"],
  ["a grid table", "+-------+\n| ` a ` |\n+=======+"],
  ["a simple table", "    a  b\n-----  ---\n    1  2"],
  ["a table of several chunks", "---------\n  a   b\n---- ----\n  1   2\n\n  3   4\n---------"],
  ["metadata", "---\nauthor:\n- A\n\ndate: today\n---"],
  ["attributes that touch a block", "{#id}\n* a"],
  ["a division of Franklin", "@@box\n* a\n@@"],
  ["an indented division", "::: outer\n  ::: inner\n  text\n  :::\n:::"],
  ["a tab of MkDocs", '=== "Linux"\n    text'],
  ["a template's code", "{% highlight yaml %}\na:\n\n  b\n{% endhighlight %}"],
  ["a shortcode", "{{< video a.mp4\n  width=1\n>}}"],
];

test.each([...MATH, ...DIALECTS])("%s stays as written, among blocks that are rewritten", (_, text) => {
  expect(stable(`Title\n=====\n\n${text}\n\nEnd\n---\n`)).toBe(`# Title\n\n${text}\n\n## End\n`);
});

test.each(MATH)("%s stays as written in a docstring", (_, text) => {
  const documented = (title) => `"""\n${title}\n\n${text.replace(/[\\$]/g, "\\$&")}\n"""\nf\n`;
  expect(format(documented("Title\n====="), { format_docstrings: true })).toBe(documented("# Title"));
});

test.each([
  ["math within each line", "* $a$ and\n* $$b$$"],
  ["dollars in code", "* `$a`\n* `$b`"],
  ["escaped dollars", "* \\$1\n* \\$2"],
  ["a sentence that ends in code", "* see\n  `f`. Then\n* go"],
])("a list with %s is rewritten", (_, text) => {
  expect(stable(`${text}\n`)).toBe(`${text.replace(/^\*/gm, "-").replace(/^/gm, "  ")}\n`);
});

test("a fence right under a tag stays as written, though CommonMark ends the HTML at its blank line", () => {
  const text = "<details>\n```\na:\n\n  b\n* c\n```\n</details>\n\n```\n  d\n```\n";
  expect(stable(text)).toBe(text);
});

test("an interpolation is no math", () => {
  expect(format('"""\n* $a\n* $b\n"""\nf\n', { format_docstrings: true })).toBe(
    '"""\n  - $a\n  - $b\n"""\nf\n',
  );
});

test("in Quarto, as for Pandoc, no list starts inside a paragraph", () => {
  const cell = "```{julia}\nx\n```\n\n";
  expect(stable(`${cell}See:\n* a\n`)).toBe(`${cell}See:\n* a\n`);
  expect(stable("See:\n* a\n")).toBe("See:\n\n  - a\n");
});

test("code is formatted in a block that is left alone", () => {
  const item = (code) => `* $a\n  + b$\n  \`\`\`julia\n  ${code}\n  \`\`\`\n`;
  expect(stable(item("f( 1 )"))).toBe(item("f(1)"));
});

test("a list is not moved into a block that is left alone", () => {
  const text = "* $a\n  + b$\n\n- c\n";
  expect(stable(text)).toBe(text);
});

test("only the block that would read differently is left alone", () => {
  expect(stable("* a\n\nSteps\n    1. b\n\nEnd\n===\n")).toBe("  - a\n\nSteps\n    1. b\n\n# End\n");
});

describe("the check of prose", () => {
  const passes = (before, after) => saysTheSame(before.split("\n"), after.split("\n"), true);

  test("lets the spelling change", () => {
    expect(passes('A\n=\n3) ` b `\n!!! tip "Tip"\n    c', "# A\n\n 3. `b`\n\n!!! tip\n\n    c")).toBe(true);
  });

  test.each([
    ["a lost word", "a b", "a"],
    ["joined words", "a b", "ab"],
    ["another sign", "a + b", "a - b"],
    ["code as math", "`a`", "``a``"],
    ["another level", "# a", "## a"],
    ["another first number", "2. a", "1. a"],
    ["a tight list as a loose one", "- a\n- b", "- a\n\n- b"],
    ["another nesting", "- a\n- b", "- a\n  - b"],
    ["moved code", "```\n a\n```", "```\na\n```"],
    ["a lost title", '!!! tip "Hint"', "!!! tip"],
    ["another footnote", "[^a]: b", "[^c]: b"],
  ])("refuses %s", (_, before, after) => {
    expect(passes(before, after)).toBe(false);
  });
});
