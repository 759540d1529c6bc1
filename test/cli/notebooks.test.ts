import { truncateSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { formatFile, formatPaths } from "../../src/files/index.js";
import { CHECKOUT, project } from "./project.js";

/** As Jupyter saves it, with a cell of text first. */
function notebook(codes: string[], { language = "julia", output = "" } = {}) {
  const outputs = output ? [{ name: "stdout", output_type: "stream", text: output.split(/(?<=\n)/) }] : [];
  const cells = codes.map((code) => ({
    cell_type: "code",
    metadata: {},
    outputs,
    source: code.split(/(?<=\n)/),
  }));
  const title = { cell_type: "markdown", metadata: {}, source: ["x =1"] };
  const content = { cells: [title, ...cells], metadata: { kernelspec: { language } }, nbformat: 4 };
  return `${JSON.stringify(content, null, 1)}\n`;
}

const lineOf = (text: string, part: string) => text.split("\n").findIndex((line) => line.includes(part)) + 1;

const MESSY = notebook(["a = 1\nb =2", "c =3;"]);
const TIDY = notebook(["a = 1\nb = 2", "c = 3;"]);

test("a named notebook is formatted, from a file or from standard input", () => {
  const { run, read } = project({ "a.ipynb": MESSY });
  expect(run("--stdin-filename=b.IPYNB", { input: MESSY })).toMatchObject({ stdout: TIDY, stderr: "" });
  expect(run("--no-format-notebooks a.ipynb").stdout).toBe(MESSY);
  expect(run("-i a.ipynb")).toMatchObject({ status: 0, stderr: "" });
  expect(read("a.ipynb")).toBe(TIDY);
});

test("a walk takes notebooks when asked to, but not Jupyter's backups", () => {
  const { unformatted, write } = project({
    "a.ipynb": MESSY,
    "b/c.ipynb": MESSY,
    ".ipynb_checkpoints/a.ipynb": MESSY,
  });
  expect(unformatted(".")).toEqual([]);
  expect(unformatted(". --extensions=jl,ipynb")).toEqual(["a.ipynb", "b/c.ipynb"]);
  write({
    ".formatter.toml": 'format_notebooks = true\n[[override]]\npaths = ["b/"]\nformat_notebooks = false',
  });
  expect(unformatted(". b/c.ipynb")).toEqual(["a.ipynb"]);
});

test("another kernel is left alone, with a warning if the notebook was named", () => {
  const python = notebook(["a =1"], { language: "python" });
  const { run } = project({ "a.ipynb": python });
  expect(run("a.ipynb")).toMatchObject({
    status: 0,
    stdout: python,
    stderr: "a.ipynb: warning: skipped: the notebook's kernel is not Julia\n",
  });
  expect(run("--stdin-filename=a.ipynb", { input: python }).stdout).toBe(python);
  expect(run("-c --format-notebooks .")).toMatchObject({ status: 0, stderr: "" });
});

describe("the cell and its line are named", () => {
  test("by --diff", () => {
    const header = (cell: number) =>
      `--- original/a.ipynb:cell ${cell}\t\n+++ formatted/a.ipynb:cell ${cell}\t\n`;
    expect(project({ "a.ipynb": MESSY }).run("-cdq a.ipynb").stderr).toBe(
      `${header(2)}@@ -1,2 +1,2 @@\n a = 1\n-b =2\n+b = 2\n${header(3)}@@ -1 +1 @@\n-c =3;\n+c = 3;\n`,
    );
  });

  test("by annotations, which point into the file", () => {
    const line = lineOf(MESSY, "b =2");
    expect(project({ "a.ipynb": MESSY }).run("--output-format=github a.ipynb").stdout).toContain(
      `::error file=a.ipynb,line=${line},endLine=${line},title=jlformat::Cell 2, line 2 is not formatted. Write:%0Ab = 2\n`,
    );
  });

  test("by the warning for a cell that does not parse, which the cache does not hide", () => {
    const text = notebook(["]add Plots", "a = 1\nf(x y)"]);
    const { run } = project({ "a.ipynb": text });
    const stderr = expect.stringMatching(
      `^a.ipynb:${lineOf(text, "f(x")}: warning: cell 3, line 2: .*left alone\n$`,
    );
    expect([run("-c --cache a.ipynb"), run("-c --cache a.ipynb")]).toMatchObject(
      Array(2).fill({ status: 0, stderr }),
    );
    expect(run("-c --lines=1:2 a.ipynb").stderr).toBe("");
  });
});

test("--lines chooses the cells that are written on those lines of the file", () => {
  const line = lineOf(MESSY, "a = 1");
  const { stdout } = project({ "a.ipynb": MESSY }).run(`--lines=${line}:${line} a.ipynb`);
  expect(stdout).toBe(notebook(["a = 1\nb = 2", "c =3;"]));
});

test.each(["", "*.ipynb -diff", "*.ipynb filter=strip"])(
  "--changed formats the edited cells, with %j",
  (attributes) => {
    const { git, commit, write, run, read } = project({
      "a.ipynb": MESSY,
      "b.ipynb": MESSY,
      ".gitattributes": attributes,
    });
    git("init", "-q");
    git("config", "filter.strip.clean", "grep -v noise");
    commit();
    const output = "noise\n".repeat(30);
    const rerun = notebook(["a = 1\nb =2", "c =3;"], { output });
    write({ "a.ipynb": notebook(["a = 1\nb =2", "c =30;"], { output }), "b.ipynb": rerun, "c.ipynb": MESSY });
    expect(run("--changed -i --format-notebooks")).toMatchObject({ status: 0, stderr: "" });
    expect(["a.ipynb", "b.ipynb", "c.ipynb"].map(read)).toEqual([
      notebook(["a = 1\nb =2", "c = 30;"], { output }),
      rerun,
      TIDY,
    ]);
  },
);

test.each([
  ["", /^a.ipynb:1:1: not a Jupyter notebook/],
  [
    MESSY.replace('"cells"', '\n<<<<<<< HEAD\n"cells"'),
    /^a.ipynb:3:1: not a Jupyter notebook: this is not valid JSON/,
  ],
  [MESSY.replace('"c =3;"', "3"), /not a Jupyter notebook: the `source` of cell 3/],
])("a broken notebook is an error, and stays as it is (%#)", (text, message) => {
  const { run, read } = project({ "a.ipynb": text });
  expect(run("-i a.ipynb")).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(read("a.ipynb")).toBe(text);
});

test("outputs may make a notebook larger than code can be, up to a limit of its own", () => {
  const output = "A".repeat(33 * 1024 * 1024);
  const { run, read, path } = project({ "a.ipynb": notebook(["a =1"], { output }), "b.ipynb": "" });
  truncateSync(path("b.ipynb"), 257 * 1024 * 1024);
  expect(run("-i a.ipynb b.ipynb").stderr).toBe("b.ipynb: the input is larger than the limit of 256 MB\n");
  expect(read("a.ipynb") === notebook(["a = 1"], { output })).toBe(true);
});

test("the library takes notebooks as the command does", async () => {
  const { path, read } = project({
    "a.ipynb": MESSY,
    "b.ipynb": notebook(["a =1"], { language: "R" }),
    "c.ipynb": "[",
  });
  expect(await formatFile(path("a.ipynb"))).toEqual({ status: "changed", text: TIDY, warnings: [] });
  expect(await formatFile(path("b.ipynb"))).toMatchObject({ status: "skipped", text: null });
  await expect(formatFile(path("c.ipynb"))).rejects.toMatchObject({ name: "ParseError" });
  const results = await formatPaths(path(), { format_notebooks: true, write: true });
  expect(results.map(({ status }) => status)).toEqual(["changed", "skipped", "error"]);
  expect(read("a.ipynb")).toBe(TIDY);
});

test("the pre-commit hooks for notebooks check and rewrite", () => {
  const hooks: { entry: string; files: string }[] = parse(
    readFileSync(`${CHECKOUT}.pre-commit-hooks.yaml`, "utf8"),
  );
  const [rewrite, check] = hooks.filter(({ files }) => new RegExp(files).test("a.ipynb"));
  const { shell, read } = project({ "a.ipynb": MESSY });
  expect([check, rewrite, check].map(({ entry }) => shell(`${entry} a.ipynb`).status)).toEqual([1, 0, 0]);
  expect(read("a.ipynb")).toBe(TIDY);
});
