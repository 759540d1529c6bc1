import { existsSync, statSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { VERSION } from "../../src/files/version.js";
import { BROKEN, markdown, MESSY, project, TIDY } from "./project.js";

describe("printing", () => {
  test.each(["", "-", "-o -", "--no-verify", "-v"])(
    "standard input goes to standard output with %j",
    (args) => {
      expect(project().run(args, { input: MESSY })).toMatchObject({ status: 0, stdout: TIDY, stderr: "" });
    },
  );

  test("one file is printed and left alone", () => {
    const { run, read } = project({ "a.jl": MESSY, script: MESSY });
    expect(run("a.jl")).toMatchObject({ status: 0, stdout: TIDY, stderr: "" });
    expect(run("script").stdout).toBe(TIDY);
    expect(read("a.jl")).toBe(MESSY);
  });

  test("a pipe can be named as the file", () => {
    expect(project().shell(`jlformat <(echo "x =1")`)).toMatchObject({ status: 0, stdout: TIDY });
  });

  test.each(["-o b.jl", "-ob.jl", "--output b.jl", "--output=b.jl"])("%s", (flag) => {
    const { run, read } = project({ "a.jl": MESSY });
    expect(run(`a.jl ${flag}`)).toMatchObject({ status: 0, stdout: "" });
    expect([read("a.jl"), read("b.jl")]).toEqual([MESSY, TIDY]);
  });

  test("invalid input prints nothing and makes no output file", () => {
    const { run, path } = project();
    expect(run("", { input: BROKEN })).toMatchObject({ status: 2, stdout: "" });
    expect(run("-o b.jl", { input: BROKEN }).status).toBe(2);
    expect(existsSync(path("b.jl"))).toBe(false);
  });

  test("skipped input is echoed byte for byte", () => {
    const latin1 = Buffer.from("x =1 # é\n", "latin1");
    const { run } = project({ ".formatter.toml": 'ignore = ["gen"]', "gen/a.jl": latin1 });
    expect(run("--stdin-filename gen/new.jl", { input: latin1 })).toMatchObject({ status: 0, bytes: latin1 });
    expect(run("gen/a.jl")).toMatchObject({ status: 0, bytes: latin1 });
    expect(run("--stdin-filename a.md", { input: markdown(MESSY) }).stdout).toBe(markdown(MESSY));
  });

  test("--lines is repeatable, and prints the whole text", () => {
    const { run } = project();
    const input = "a =1\nb =2\nc =3\n";
    expect(run("--lines=1:1 --lines 3:4", { input }).stdout).toBe("a = 1\nb =2\nc = 3\n");
    expect(run("--lines=1:9", { input })).toMatchObject({ status: 2, stdout: "" });
  });

  test("--print-tree and --print-doc show their views of the input", () => {
    const { run } = project({ "a.jl": "area(width, height)\n" });
    const [tree, doc] = [run("--print-tree a.jl"), run("--print-doc", { input: "area(width, height)\n" })];
    expect(tree).toMatchObject({ status: 0, stdout: expect.stringContaining("height"), stderr: "" });
    expect(doc).toMatchObject({ status: 0, stdout: expect.stringContaining("height"), stderr: "" });
    expect(doc.stdout).not.toBe(tree.stdout);
  });
});

describe("--inplace", () => {
  test("rewrites what changes, silently, and does not touch the rest", () => {
    const { run, read, path } = project({ "src/a.jl": MESSY, "src/b.jl": TIDY });
    utimesSync(path("src/b.jl"), 1000, 1000);
    expect(run("-i src")).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(read("src/a.jl")).toBe(TIDY);
    expect(statSync(path("src/b.jl")).mtimeMs).toBe(1_000_000);
  });

  test("one bad file does not stop the others, unless --fail-fast", () => {
    const { run, read } = project({ "a.jl": BROKEN, "b.jl": MESSY });
    expect(run("-i --fail-fast .").status).toBe(2);
    expect(read("b.jl")).toBe(MESSY);
    const { status, stderr } = run("-i missing.jl a.jl b.jl");
    expect(status).toBe(2);
    expect(stderr).toContain("missing.jl: cannot read: no such file or folder");
    expect([read("a.jl"), read("b.jl")]).toEqual([BROKEN, TIDY]);
  });

  test("after --, a file may have a name like a flag", () => {
    const { run, read } = project({ "-c.jl": MESSY });
    expect(run("-i -- -c.jl").status).toBe(0);
    expect(read("-c.jl")).toBe(TIDY);
  });
});

describe("--check", () => {
  const tree = { "a.jl": MESSY, "b.jl": TIDY, "c.jl": BROKEN };

  test("exits 0, 1 or 2, and writes nothing", () => {
    const { run, read } = project(tree);
    expect(run("-c b.jl")).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(run("-c a.jl b.jl")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("--inplace"),
    });
    expect(run("-c .").status).toBe(2);
    expect(run("-c", { input: MESSY })).toMatchObject({
      status: 1,
      stdout: "",
      stderr: "stdin: not formatted\n",
    });
    expect(read("a.jl")).toBe(MESSY);
  });

  test("--verbose has a line per file, and a summary", () => {
    expect(project(tree).run("-cv a.jl b.jl").stderr.split("\n")).toEqual([
      "[1/2] a.jl: not formatted",
      "[2/2] b.jl: already formatted",
      expect.stringMatching(/^1 file not formatted, 1 already formatted\./),
      "",
    ]);
  });

  test("--quiet leaves only errors", () => {
    const { run } = project({ ...tree, ".formatter.toml": "margn = 1" });
    expect(run("-cq a.jl")).toMatchObject({ status: 1, stderr: "" });
    expect(run("--check --quiet .").stderr).toMatch(/^c\.jl:/);
  });

  test("a folder with nothing to format is a warning", () => {
    expect(project().run("-c .")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("found no files"),
    });
  });
});

describe("usage", () => {
  test.each([
    ["--chek a.jl", "unknown flag --chek; did you mean --check?"],
    ["--margn=3", "did you mean --margin?"],
    ["--write a.jl", "did you mean --inplace?"],
    ["-check", "unknown flag -check; did you mean --check?"],
    ["-x", "unknown flag -x\n"],
    ["-i -c a.jl", "--inplace and --check exclude each other"],
    ["-c -o x a.jl", "--check and --output exclude each other"],
    ["--config a.toml --config-dir .", "exclude each other"],
    ["--ignore-config --prioritize-config-file", "exclude each other"],
    ["--changed --lines=1:1 a.jl", "exclude each other"],
    ["-i", "--inplace needs files"],
    ["-i - a.jl", "cannot be mixed"],
    ["a.jl b.jl", "need --inplace, --check or --diff"],
    [".", "need --inplace, --check or --diff"],
    ["-o x a.jl b.jl", "--output works on one file"],
    ["-c --lines=1:1 .", "--lines works on one file"],
    ["a.jl -o ./a.jl", "--output names the input"],
    ["--lines=3:2", "--lines must be FIRST:LAST"],
    ["--lines=0:2", "--lines must be FIRST:LAST"],
    ["--margin", "--margin needs a value"],
    ["--config= a.jl", "--config needs a value"],
    ["-o --check", "--output needs a value"],
    ["--margin=wide", '--margin must be a whole number, 0 or more, not "wide"'],
    ["--trailing-zero=maybe", "--trailing-zero must be true or false"],
    ["--check=yes", "--check takes no value"],
    ["--style=pink", "style must be one of"],
    ["--threads=0", "--threads must be"],
    ["--output-format=xml", "--output-format must be"],
    ["--config-dir=nowhere", "is not a folder"],
    ["--config=nowhere.toml a.jl", "nowhere.toml: cannot read the config"],
    ["--force-long-function-def -i a.jl", "needs short_to_long_function_def"],
  ])("%s", (args, message) => {
    const { run, read } = project({ "a.jl": MESSY, "b.jl": MESSY });
    expect(run(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(read("a.jl")).toBe(MESSY);
  });

  test("--version", () => {
    expect(project().run("--version")).toMatchObject({ status: 0, stdout: `jlformat ${VERSION}\n` });
  });

  test("the help fits a screen", () => {
    const { run } = project();
    const [general, options] = [run("-h").stdout, run("--help=options").stdout];
    expect(general).toContain("jlformat lsp");
    expect(options).toContain("--trailing-comma[=true|false|nothing]");
    expect(general.split("\n").length).toBeLessThan(50);
    expect((general + options).split("\n").filter((line) => line.length > 80)).toEqual([]);
  });
});
