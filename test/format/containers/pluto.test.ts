import { describe, expect, test } from "vitest";
import { format, styles } from "../../../src/index.js";

const id = (n) => `00000000-0000-4000-8000-00000000000${n}`;

const notebook = (...cells) =>
  '### A Pluto.jl notebook ###\n# v0.20.0\n\n#> [frontmatter]\n#> title = "T"\n\nusing Markdown\n\n' +
  cells.map((code, n) => `# ╔═╡ ${id(n)}\n${code}\n\n`).join("") +
  `# ╔═╡ Cell order:\n${cells.map((_, n) => `# ${n % 2 ? "╟─" : "╠═"}${id(n)}\n`).join("")}`;

describe.each(Object.keys(styles))("a Pluto notebook in the %s style", (style) => {
  const run = (text, options) => format(text, { style, whole_file: true, ...options });

  test("has its cells formatted between their markers", () => {
    const metadata = "# ╠═╡ show_logs = false\n";
    expect(run(notebook("f( 1 )", `${metadata}begin\n\tg( 2 );\nend;`))).toMatch(
      new RegExp(
        `${id(0)}\nf\\(1\\)\n\n# ╔═╡ ${id(1)}\n${metadata}begin\n {4}g\\(2\\);?\nend;\n\n# ╔═╡ Cell`,
      ),
    );
  });

  test.each([
    ["an empty cell", ""],
    ["a disabled cell", "# ╠═╡ disabled = true\n#=╠═╡\nf( 1 )\n  ╠═╡ =#"],
    ["an import of two packages", "import A, B"],
    ["two statements on a line", "a = 1; b = 2"],
    ["a hidden value", "a = 1;"],
    ["a string before another cell", '"text"'],
    ["the project file", 'PLUTO_PROJECT_TOML_CONTENTS = """\n[deps]\nA = "1"\n"""'],
  ])("keeps %s", (_, cell) => {
    expect(run(notebook(cell, "f( 1 )"))).toBe(notebook(cell, "f(1)"));
  });

  test("keeps a cell one expression when only its line is chosen", () => {
    const text = notebook("import A, B");
    expect(run(text, { lines: [[10, 10]] })).toBe(text);
  });
});

test("a cell keeps the value of its short circuit", () => {
  const text = notebook("ready && show(1)", "x");
  expect(format(text, { short_circuit_to_if: true })).toBe(text);
});

test("a cell gains no `;` with JuliaFormatter 1", () => {
  expect(format(notebook("a = 1; b = 2", "f( 1 )"), { compat: "JuliaFormatter 1" })).toBe(
    notebook("a = 1; b = 2", "f(1)"),
  );
});
