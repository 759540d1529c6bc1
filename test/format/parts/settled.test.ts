import fc from "fast-check";
import { expect, test } from "vitest";
import { printToMargin } from "../../../src/format/lay-out.js";
import { freezeSettled } from "../../../src/format/parts/settled.js";
import { settle } from "../../../src/format/settle.js";
import { format, type Options } from "../../../src/index.js";
import { resolveSettings } from "../../../src/styles/settings.js";
import { Kind, parse, type SyntaxNode } from "../../../src/syntax/index.js";
import { FIXTURES } from "../fixtures.js";
import { optionSets } from "../properties/options.js";
import { isValid, programs } from "../properties/programs.js";

/** The statements that the second pass copies. */
function frozenIn(text: string, options: Options = {}) {
  const settings = resolveSettings(options);
  const input = parse(text);
  const output = parse(printToMargin(input, settings));
  const find = ({ kind, start, end, children }: SyntaxNode): string[] =>
    kind === Kind.Verbatim ? [output.text.slice(start, end)] : children.flatMap(find);
  return find(freezeSettled(input, output, settings).root);
}

test.each<[string, string, string[], Options?]>([
  ["in a file", "\nf(x)\ng( y )\nh(z)\n", ["f(x)", "h(z)"]],
  ["in a module", 'module M\n"Docs."\nfunction f()\n    g(x)\n    h( y )\nend\nend\n', ["g(x)"]],
  ["in a test set", '@testset "a" begin\n    @test f(x)\n    @test g( y )\nend\n', ["@test f(x)"]],
  ["in a clause", "if a\n    f( x )\nelse\n    g(y)\nend\n", ["g(y)"]],
  ["that only moved sideways", "while a\nf(x)\nend\n", ["f(x)"]],
  ["but none whose lines moved apart", 'while a\nf("""\na""")\nend\n', []],
  ["but none in a value", "x = begin\n    f(x)\n    g( y )\nend\n", []],
  ["but none after a statement was split", "\nimport A, B\nf(x)\n", [], { import_to_using: true }],
  ["but no member of a run", "\na   = 1\nbcd = f( x )\n", [], { align_assignment: true }],
  ["but no docstring of a field", 'struct  A\n    "The mass"\n    m::T\nend\n', ["m::T"]],
  ["but not all of a function", "function f()\n\n    g(x)\nend\n", [], { style: "blue" }],
])("unchanged statements are frozen %s", (_, text, frozen, options) => {
  expect(frozenIn(text, options)).toEqual(frozen);
});

const SURROUNDINGS = [
  "\n«",
  "module M\n«end\n",
  '"Docs."\nfunction  f(x)\n«end\n',
  '@testset "a" b=1 c=2 begin\n«end\n',
  "for a_rather_long_name in f(a_rather_long_name), b in c\n«end\n",
  "let a = 1,\nb = 2\n«end\n",
  "if a\nelse\n«end\n",
  "f( x ) do y\n«end\n",
  "struct A\n«end\n",
  "x = quote\n«end\n",
];

/** Those that a pass applies by itself, without the driver. */
const layoutOptions = optionSets
  .filter(({ style }) => style !== "runic")
  .map((options): Options => ({
    ...options,
    normalize_line_endings: "unix",
    verify: false,
    use_tabs: false,
    format_docstrings: false,
    sort_imports: "off",
  }));

const fixtures = FIXTURES.map(({ input }) => input).filter(
  (input) => !/#!|#\s*(hide|src|md|nb|jl)/.test(input),
);
const pieces = fc.oneof(programs, fc.constantFrom(...fixtures)).filter(isValid);

test("the short cut gives what plain repetition does", () => {
  let [frozen, moved] = [0, 0];
  const property = fc.property(
    fc.array(pieces, { minLength: 2, maxLength: 3 }),
    fc.constantFrom(...SURROUNDINGS),
    layoutOptions,
    (parts, surroundings, options) => {
      const settings = resolveSettings(options);
      const surround = (body: string) => surroundings.replace("«", () => body);
      const pass = (text: string) => printToMargin(parse(text), settings);
      // Tidy statements stand next to untidy ones.
      const text = surround(parts.map((part, i) => (i % 2 === 0 ? pass(part) : part)).join(""));
      fc.pre(isValid(text));
      const repeated = settle(parse(text), (tree) => printToMargin(tree, settings), settings.max_iterations);
      expect(format(text, options)).toBe(repeated.text);
      if (frozenIn(text, options).length === 0) return;
      frozen++;
      if (pass(pass(text)) !== pass(text)) moved++;
    },
  );
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 1500);
  fc.assert(property, { seed: Number(process.env.PROPERTY_SEED ?? 17), numRuns });
  expect(frozen).toBeGreaterThan(numRuns / 4);
  expect(moved).toBeGreaterThan(numRuns / 200);
}, 3_600_000);
