import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, type SyntaxNode, toSExpression } from "../../src/syntax/index.js";
import { SAMPLES } from "./constructs.js";
import { rejoined } from "./show.js";

const RUNS = { seed: 1959, numRuns: Number(process.env.PROPERTY_RUNS ?? 3000) };

const FRAGMENTS = [
  ..."()[]{},;:.'\"`$@#=\\?!-+&<>~ \n\r\t\0é√😀\ud800",
  ...'"""|#=|=#|$(|...|::|->|0x|1.|1e|var"'.split("|"),
  ..."end begin if else elseif for in do try catch function macro struct let where using as".split(" "),
];

const program = fc
  .array(fc.constantFrom(...SAMPLES), { minLength: 1, maxLength: 4 })
  .map((s) => s.join("\n"));
const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", ...FRAGMENTS));

function hasOrderedSpans(node: SyntaxNode, text: string): boolean {
  if (node.children.length === 0) return text.slice(node.start, node.end) === node.text;
  return node.children.every(
    (child, i) =>
      child.start >= (node.children[i - 1]?.end ?? node.start) &&
      child.end <= node.end &&
      hasOrderedSpans(child, text),
  );
}

function expectSound(text: string): void {
  const tree = parse(text);
  expect(rejoined(text)).toBe(text);
  expect(hasOrderedSpans(tree.root, text)).toBe(true);
  for (const { start, end } of tree.diagnostics)
    expect(0 <= start && start <= end && end <= text.length).toBe(true);
  // No mistake goes unreported.
  const shown = toSExpression(tree);
  if (tree.diagnostics.length === 0) expect(shown).not.toMatch(/\(error[ )]/);
}

test("every prefix of valid code parses losslessly", () => {
  for (const sample of SAMPLES)
    for (let end = 0; end < sample.length; end++) expectSound(sample.slice(0, end));
});

test("mutated code parses losslessly", () => {
  const mutated = fc.tuple(program, fc.array(edit, { minLength: 1, maxLength: 4 })).map(([valid, edits]) =>
    edits.reduce((text, [position, removed, inserted]) => {
      const at = position % (text.length + 1);
      return text.slice(0, at) + inserted + text.slice(at + removed);
    }, valid),
  );
  fc.assert(fc.property(mutated, expectSound), RUNS);
});

test("any run of fragments parses losslessly", () => {
  const fragment = fc.constantFrom(...FRAGMENTS, "p", " ");
  const soup = fc.array(fragment, { maxLength: 16 }).map((parts) => parts.join(""));
  fc.assert(fc.property(soup, expectSound), RUNS);
});
