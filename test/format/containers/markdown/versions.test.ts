import { expect, test } from "vitest";
import { format } from "../../../../src/index.js";
import { stable } from "./stable.js";

const compat = "JuliaFormatter 1";

test.each([
  ["spaces only the first item of a loose list", "- a\n- b\n\n- c", "  - a\n\n  - b\n  - c"],
  ["parts the blocks of an item", "- a\n- b\n  - c", "  - a\n\n  - b\n    \n      + c"],
  ["indents blank lines", "!!! note\n    a\n\n> b\n>\n> c", "!!! note\n    \n    a\n\n> b\n> \n> c"],
  ["joins footnotes", "[^a]: b\n\n[^c]: d", "[^a]: b\n[^c]: d"],
])("JuliaFormatter 1 %s", (_, input, expected) => {
  expect(stable(`${input}\n`, { compat })).toBe(`${expected}\n`);
});

test.each([
  ["an interpolation", '"$(SIGNATURES)"\nf\n'],
  ["the string of a field", 'struct P\n    "The mass"\n    m::Int\nend\n'],
  ["an empty line", '"""\n!!! note\n\n    a\n"""\nf\n'],
])("in a docstring, JuliaFormatter 1 leaves %s alone", (_, text) => {
  expect(format(text, { compat, format_docstrings: true })).toBe(text);
});
