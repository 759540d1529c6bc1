import { describe, expect, test } from "vitest";
import { format } from "../../../src/format/format.js";
import { distinctVersions } from "../../../src/styles/compat/distinct.js";
import type { Options } from "../../../src/styles/settings.js";
import { parse, tokensOf } from "../../../src/syntax/tree.js";
import { type CaseTable, testEach } from "../case-table.js";

/** Breaks lines, and checks that neither plain Runic nor a second run changes the result. */
function broken(input: string, margin: number, options: Options = {}) {
  const plain = { style: "runic", ...options } as const;
  const breaking = { ...plain, break_long_lines: true, margin };
  const output = format(input, breaking);
  expect(format(output, plain)).toBe(output);
  expect(format(output, breaking)).toBe(output);
  return output;
}

/** At margin 30. */
function cases(table: CaseTable, options: Options = {}) {
  testEach(table, (input, expected) => expect(broken(input, 30, options)).toBe(expected));
}

describe("lists", () =>
  cases({
    "open with their items together": [
      "paint(canvas, crimson, emerald)",
      "paint(\n    canvas, crimson, emerald\n)",
    ],
    "or with one on each line": [
      "paint(canvas, crimson; width = 2, alpha = 1)",
      "paint(\n    canvas,\n    crimson;\n    width = 2,\n    alpha = 1,\n)",
    ],
    "outermost first": ["paint(mix(crimson, emerald), 10)", "paint(\n    mix(crimson, emerald), 10\n)"],
    "the comma that Runic adds needs room": [
      "hues = [crimson, emerald, sapphire]",
      "hues = [\n    crimson,\n    emerald,\n    sapphire,\n]",
    ],
    "but not in a list that stays closed": [
      "(crimson, emerald, sapphire) + amber",
      "(crimson, emerald, sapphire) +\n    amber",
    ],
    "no comma after a macro call": [
      "paint(canvas, crimson, @view emerald[1])",
      "paint(\n    canvas,\n    crimson,\n    @view emerald[1]\n)",
    ],
    "a leading semicolon stays up": [
      "(; crimson = 100, emerald = 20)",
      "(;\n    crimson = 100,\n    emerald = 20,\n)",
    ],
    "numbers are filled": [
      "[1000, 2000, 3000, 4000, 5000, 6000]",
      "[\n    1000, 2000, 3000, 4000,\n    5000, 6000,\n]",
    ],
    "a matrix breaks between rows": [
      "[crimson emerald; sapphire amber]",
      "[\n    crimson emerald;\n    sapphire amber\n]",
    ],
    "and never within one": "[abs(crimson) abs(emerald) abs(amber)]",
    "the widest list opens": [
      "function mix(hue::T, by) where {T} end",
      "function mix(\n        hue::T, by\n    ) where {T} end",
    ],
    "nor does a signature's callee": "function (the_pen::FountainPen)() end",
    "a tiny one never does": "crimson_and_emerald_and_amber[i]",
    "a comment goes with its item": [
      "paint(canvas, #= hue =# crimson, 1 #= px =#)",
      "paint(\n    canvas,\n    #= hue =# crimson,\n    1 #= px =#\n)",
    ],
  }));

describe("the author's breaks", () =>
  cases({
    "are never joined": "paint(\n    canvas,\n    crimson\n)",
    "a long line of all the items is stacked": [
      "paint(\n    canvas, crimson, emerald, amber\n)",
      "paint(\n    canvas,\n    crimson,\n    emerald,\n    amber\n)",
    ],
    "packed items stay packed": [
      "paint(\n    canvas, crimson, emerald, amber,\n    1, 2\n)",
      "paint(\n    canvas, crimson, emerald,\n    amber,\n    1, 2\n)",
    ],
    "a leading operator is not left alone": "(\n    a\n        + crimson_and_emerald_hue\n)",
    "a list around a string of several lines stays closed": 'say("one\ntwo", crimson, emerald, sapphire)',
  }));

describe("operators", () =>
  cases({
    "fill their lines, loosest first": [
      "crimson * 2 + emerald + amber * 3 + ivory",
      "crimson * 2 + emerald +\n    amber * 3 + ivory",
    ],
    "a value's list opens": ["shade = blend(crimson, emerald)", "shade = blend(\n    crimson, emerald\n)"],
    "unless it is short": ["the_darkest_shade = blend(a, bc)", "the_darkest_shade =\n    blend(a, bc)"],
    "a value that fits moves down whole": [
      "shade = crimson + emerald + ivy",
      "shade =\n    crimson + emerald + ivy",
    ],
    "one that does not starts after the =": [
      "shade = crimson + emerald + sapphire",
      "shade = crimson + emerald +\n    sapphire",
    ],
    "a definition's body moves down": [
      "mix(a) = blend(crimson, emerald)",
      "mix(a) =\n    blend(crimson, emerald)",
    ],
    "a block stays with its operator": "the_darkest_shade_of_all = begin\n    1\nend",
    "an operand that must open stays with its operator": [
      "ok || throw(Unknown(crimson, emerald))",
      "ok || throw(\n    Unknown(crimson, emerald)\n)",
    ],
    "a ternary breaks at its colon first": [
      "is_dark ? crimson : emerald_hue",
      "is_dark ? crimson :\n    emerald_hue",
    ],
    "and then at its question mark": [
      "is_dark_enough ? crimson_pigment : ivy",
      "is_dark_enough ?\n    crimson_pigment :\n    ivy",
    ],
    "a ladder of them has a rung on each line": [
      "is_dark ? crimson : a ? 1 : b ? 2 : 3",
      "is_dark ? crimson :\n    a ? 1 :\n    b ? 2 :\n    3",
    ],
    "a condition is indented twice": [
      "if is_dark_enough && is_dry_enough\n    1\nend",
      "if is_dark_enough &&\n        is_dry_enough\n    1\nend",
    ],
    "no break where Runic would not indent": "crimson_pigment -> emerald_pigment",
  }));

describe("other constructs", () =>
  cases({
    imports: ["using Hues: crimson, emerald, amber, ivy", "using Hues: crimson, emerald,\n    amber, ivy"],
    statements: [
      "let\n    crimson = 100; emerald = 2000\nend",
      "let\n    crimson = 100\n    emerald = 2000\nend",
    ],
    generators: [
      "[mix(hue) for hue in hues if is_dark(hue)]",
      "[\n    mix(hue)\n        for hue in hues\n        if is_dark(hue)\n]",
    ],
  }));

describe("nothing is broken", () =>
  cases({
    "for a line of exactly the margin": "paint(canvas, crimson, amber1)",
    "for a comment": "paint(canvas, crimson) # the first coat",
    "for a string that fits nowhere": 'warn(io, "this is too long for any line at all")',
    "inside a string": 'a = "$(paint(canvas, crimson, emerald))"',
    "where formatting is off": "# runic: off\npaint(canvas, crimson, emerald, amber)",
    "but a string moves to where it fits": [
      'complain("this fits when moved")',
      'complain(\n    "this fits when moved"\n)',
    ],
    "and code before a comment counts": [
      "paint(canvas, crimson, emerald) # coat",
      "paint(\n    canvas, crimson, emerald\n) # coat",
    ],
    "wide characters count twice": [
      "paint(赤色赤色赤色, 緑色緑色緑色)",
      "paint(\n    赤色赤色赤色, 緑色緑色緑色\n)",
    ],
  }));

describe("a generator's element", () => {
  const input = "[blend(crimson, emerald, hue) for hue in hues]";
  const around = (element: string) => `[\n    ${element}\n        for hue in hues\n]`;
  test.each([
    ["Runic 1.10", "blend(\n        crimson, emerald, hue\n    )"],
    ["Runic 1.9", "blend(\n            crimson,\n            emerald,\n            hue,\n        )"],
    [undefined, "blend(crimson, emerald, hue)"],
  ])("with compat %s", (compat, element) => expect(broken(input, 30, { compat })).toBe(around(element)));
});

test("other rules apply first", () => {
  expect(broken("function f()\nblend(crimson,emerald)\nend", 30)).toBe(
    "function f()\n    return blend(\n        crimson, emerald\n    )\nend",
  );
});

test("a range is broken alone", () => {
  const line = "paint(canvas, crimson, emerald)\n";
  expect(format(line + line, { style: "runic", break_long_lines: true, margin: 30, lines: [[2, 2]] })).toBe(
    `${line}paint(\n    canvas, crimson, emerald\n)\n`,
  );
});

const PROGRAM = `function (pen::Pen{Ink})(sheet::Sheet, (row, col); style...) where {Ink <: Real, Sheet}
    marks = [draw(pen, dot) * 100 for dot in sheet[row, :], _ in 1:col if dot > 100 || isnan(dot)]
    first, rest = map((left, right) -> @fast(left + right), marks; step = -(col), skip = (row; col))
    return isempty(marks) ? Dict(:none => [100 200; 300 400]) : :(show($first, @m rest))
end
`;

test("at any margin, every version accepts the result, and with none named they all do", () => {
  for (let margin = 0; margin < 100; margin += 7) {
    const common = broken(PROGRAM, margin);
    for (const compat of distinctVersions("runic")) {
      broken(PROGRAM, margin, { compat });
      expect(format(common, { compat }), compat).toBe(common);
    }
  }
});

test("a comment or a line break in any gap does no harm", () => {
  for (const { start } of tokensOf(parse(PROGRAM))) {
    for (const filler of ["#= c =#", " # c\n"]) {
      const input = PROGRAM.slice(0, start) + filler + PROGRAM.slice(start);
      if (parse(input).diagnostics.length === 0) broken(input, 40, { compat: "Runic 1.9" });
    }
  }
});

test("length is not nesting", () => {
  const items = Array(20_000).fill("item");
  expect(broken(`f(${items.join(", ")})`, 30)).toBe(`f(\n    ${items.join(",\n    ")},\n)`);
  expect(broken(items.join(" + "), 10)).toBe(items.join(" +\n    "));
});

describe("things side by side", () =>
  cases({
    "a macro's option stays with its value": '@info "done" iteration = k residual = norm(r) x',
    "top-level statements part before a value moves": [
      "width = 100; height = 200; depth = 300",
      "width = 100;\nheight = 200;\ndepth = 300",
    ],
  }));
