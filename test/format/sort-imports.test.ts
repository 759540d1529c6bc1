import { describe, expect, test } from "vitest";
import { format, type Options } from "../../src/index.js";
import { STYLE_NAMES } from "../../src/styles/style.js";
import { type Pair, verdict } from "./verify/verdict.js";

const NAMES = { sort_imports: "names" } as const;
const ALL = { sort_imports: "all" } as const;

function expectSorted(options: Options, input: string, expected = input): void {
  expect(format(input, options)).toBe(expected);
  expect(format(expected, options)).toBe(expected);
}

describe("names", () => {
  test.each<Pair>([
    ["using A: b, C, a, @m", "using A: @m, a, b, C"],
    ["import A: z as a, y", "import A: y, z as a"],
    ["using Dates: Day, Dates", "using Dates: Dates, Day"],
    ["import Base:show, ==, +", "import Base: +, ==, show"],
    ["export b, a\npublic d, c", "export a, b\npublic c, d"],
    ["export b, a, b", "export a, b, b"],
    ["module M\nif ok\n    using A: b, a\nend\nend", "module M\nif ok\n    using A: a, b\nend\nend"],
    ["export d, c,\n    # Old.\n    b, a", "export c,\n    d,\n    # Old.\n    a,\n    b"],
    ["export d, c,\n\n    b, a", "export c,\n    d,\n\n    a,\n    b"],
  ])("%j", (input, expected) => expectSorted(NAMES, input, expected));

  test.each([
    "using B, A\nusing D\nusing C",
    "export z,\n    y, # why\n    a",
    "using A: b as x, a as x",
    "public a, (+)",
    "@reexport using A: b, a",
    "ex = :(export b, a)",
    "#! format: off\nexport b, a\n#! format: on",
  ])("%j stays", (input) => expectSorted(NAMES, input));
});

describe("all", () => {
  test.each<Pair>([
    ["using C\nimport b\nusing A: y, x", "using A: x, y\nimport b\nusing C"],
    ["using .A\nusing ..B\nusing Z.Y\nusing Z", "using Z\nusing Z.Y\nusing ..B\nusing .A"],
    ["using .C, B, A", "using A, B, .C"],
    ["using D\nusing C\n\nusing B\nusing A", "using C\nusing D\n\nusing A\nusing B"],
    ["using C\nusing B\nf()\nusing A", "using B\nusing C\nf()\nusing A"],
    [
      "# c\nusing C # 3\n# b\n# bb\nusing B\nusing A # 1\n",
      "using A # 1\n# b\n# bb\nusing B\n# c\nusing C # 3\n",
    ],
    ["x = 1 # one\nusing B\nusing A", "x = 1 # one\nusing A\nusing B"],
    ["#!/usr/bin/env julia\nusing B\nusing A", "#!/usr/bin/env julia\nusing A\nusing B"],
    ["# === Event tests ===\nusing B\nusing A", "# === Event tests ===\nusing A\nusing B"],
    ["# MIT License\nusing B\nusing A", "# MIT License\nusing A\nusing B"],
    ["# # Title\n#\n# Load\nusing B\nusing A", "# # Title\n#\n# Load\nusing A\nusing B"],
    [
      "using Z\n# COV_EXCL_START\nusing C\nusing B\n# COV_EXCL_STOP\nusing A",
      "using Z\n# COV_EXCL_START\nusing B\nusing C\n# COV_EXCL_STOP\nusing A",
    ],
    ["#| eval: false\nusing B\nusing A", "#| eval: false\nusing A\nusing B"],
    [
      "### A Pluto.jl notebook ###\nusing Markdown\nusing InteractiveUtils\n\n# ╔═╡ 1\nusing B, A\n\n# ╔═╡ Cell order:\n",
      "### A Pluto.jl notebook ###\nusing Markdown\nusing InteractiveUtils\n\n# ╔═╡ 1\nusing A, B\n\n# ╔═╡ Cell order:\n",
    ],
    ["using D\nusing C\n# %% Next\nusing B\nusing A", "using C\nusing D\n# %% Next\nusing A\nusing B"],
    ["begin using B; using A end", "begin\n    using A\n    using B\nend"],
    ["using B\nusing A\nusing B", "using A\nusing B\nusing B"],
  ])("%j", (input, expected) => expectSorted(ALL, input, expected));

  test.each([
    "using B: x\nusing A: x",
    "using .Z: B\nusing .B",
    "using C\n#! format: off\nusing B\nusing A\n#! format: on",
    "@testset begin\n    using B\n    using A\nend",
  ])("%j stays", (input) => expectSorted(ALL, input));

  test.each(STYLE_NAMES)("in the %s style", (style) => {
    expectSorted({ ...ALL, style }, "using B: d, c # why\nusing A\n", "using A\nusing B: c, d # why\n");
  });

  test("with imports that become `using`", () => {
    expectSorted({ ...ALL, style: "blue" }, "import C, A\nusing B", "using A: A\nusing B\nusing C: C");
  });

  test("a range sorts only its own lines", () => {
    const input = "using D\nusing C\nusing B\nusing A\n";
    expect(format(input, { ...ALL, lines: [[2, 3]] })).toBe("using D\nusing B\nusing C\nusing A\n");
  });
});

describe("the verifier", () => {
  test("allows no more than the option asks for", () => {
    const verdicts = (input: string, output: string) =>
      [{}, NAMES, ALL].map((options) => verdict(input, output, options));
    expect(verdicts("export b, a", "export a, b")).toEqual(["refused", "accepted", "accepted"]);
    expect(verdicts("using B, A", "using A, B")).toEqual(["refused", "refused", "accepted"]);
    expect(verdicts("using B # b\nusing A # a", "using A # a\nusing B # b")).toEqual([
      "refused",
      "refused",
      "accepted",
    ]);
  });

  test.each<Pair>([
    ["export b, a, b", "export a, b"],
    ["export b, a", "public a, b"],
    ["using A: b", "using b: A"],
    ["using A: b as c", "using A: c as b"],
    ["using A: b\nusing C: d", "using A: d\nusing C: b"],
    ["using B\nusing A", "using A, B"],
    ["using B\nimport A", "using A\nimport B"],
    ["using B\nf()\nusing A", "using A\nf()\nusing B"],
    ["using B: x\nusing A: x", "using A: x\nusing B: x"],
    ["using B # b\nusing A", "using A\nusing B"],
    ["using B # b\nusing A\nf() # f", "using A # f\nusing B\nf() # b"],
    ["@m using A: b, a", "@m using A: a, b"],
    ["quote using B; using A end", "quote using A; using B end"],
  ])("refuses to let %j become %j", (input, output) => {
    expect(verdict(input, output, ALL)).toBe("refused");
  });
});
