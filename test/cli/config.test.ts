import { existsSync, readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { FLAGS } from "../../src/cli/flags.js";
import { FILE_KEYS } from "../../src/files/config/keys.js";
import { OPTION_TABLE } from "../../src/styles/option-table.js";
import { block, CHECKOUT, MESSY, project, TIDY } from "./project.js";

const tree = {
  ".formatter.toml": "indent = 2",
  "lib/.JuliaFormatter.toml": "indent = 3",
  "other.toml": "indent = 5",
  "a.jl": block(0),
};

describe("which config counts", () => {
  test.each([
    ["a.jl", 2],
    ["a.jl --indent 8", 8],
    ["--indent=1 a.jl --indent=8", 8],
    ["a.jl --indent=8 --prioritize-config-file", 2],
    ["a.jl --ignore-config", 4],
    ["a.jl --config other.toml", 5],
    ["a.jl --config-dir lib", 3],
    ["", 2],
    ["--config-dir=lib", 3],
    ["--stdin-filename=lib/not/saved/yet.jl", 3],
    ["--stdin-filename=b.jl --config-dir=lib", 2],
  ])("%j indents by %i", (args, indent) => {
    expect(project(tree).run(args, { input: block(0) })).toMatchObject({ stdout: block(indent), stderr: "" });
  });

  test("the search goes above the working folder", () => {
    const { run } = project({ ...tree, "src/b.jl": block(0) });
    expect(run("b.jl", { cwd: "src" }).stdout).toBe(block(2));
  });

  test("no file of the repository is run as code", () => {
    const code = 'require("fs").writeFileSync("ran", "")';
    const { run, path } = project({
      ".config/config.cjs": code,
      "more.cjs": code,
      "package.json": "{ not JSON",
      ".formatter.toml": '"$import" = "more.cjs"',
    });
    expect(run("", { input: MESSY })).toMatchObject({ status: 0, stdout: TIDY });
    expect(existsSync(path("ran"))).toBe(false);
  });
});

describe("mistakes", () => {
  test("nothing is written under a broken config, which is reported once", () => {
    const files = { "bad/a.jl": MESSY, "bad/b.jl": MESSY, "good/c.jl": MESSY };
    const { run, read } = project({ ...files, "bad/.formatter.toml": '# Ours\nmargin = "wide"\n' });
    const { status, stderr } = run("-i .");
    expect(status).toBe(2);
    expect(stderr.split("\n")).toEqual([
      'bad/.formatter.toml:2:1: margin must be a whole number, 0 or more, not "wide"',
      '  2 | margin = "wide"',
      "    | ^",
      "",
    ]);
    expect(Object.keys(files).map(read)).toEqual([MESSY, MESSY, TIDY]);
  });

  test("an unknown key is one warning", () => {
    const { run } = project({ ".formatter.toml": "margn = 80", "a.jl": TIDY, "b.jl": TIDY });
    const stderr = '.formatter.toml:1:1: warning: unknown key "margn"; did you mean "margin"?\n';
    expect(run("-c .")).toMatchObject({ status: 0, stderr });
  });

  test("another required version stops standard input too", () => {
    const result = project({ ".formatter.toml": 'required_version = "999"' }).run("", { input: MESSY });
    expect(result).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("requires jlformat 999"),
    });
  });
});

describe("a flag per option", () => {
  const inForce = (args: string | string[]) => {
    const words = typeof args === "string" ? args.split(" ") : args;
    const { stdout, stderr } = project().run([...words, "--print-config"]);
    return { values: parse(stdout), stderr };
  };

  test("every option has one", () => {
    const values = Object.fromEntries(
      Object.entries(OPTION_TABLE).map(([name, { example }]) => [name, example.value]),
    );
    const flags = Object.entries(values).map(([name, value]) => `--${name.replaceAll("_", "-")}=${value}`);
    expect(inForce(flags)).toMatchObject({ values, stderr: "" });
  });

  test.each([
    ["--trailing-comma nothing", { trailing_comma: "nothing" }],
    ["--trailing-comma false", { trailing_comma: false }],
    ["--no-trailing-comma", { trailing_comma: false }],
    ["--always-use-return", { always_use_return: true }],
    ["--for-in-replacement ∈", { for_in_replacement: "∈" }],
    ["--for-in-replacement==", { for_in_replacement: "=" }],
    ["--variable-call-indent=Dict --variable-call-indent Set", { variable_call_indent: ["Dict", "Set"] }],
    ["--docstrings", { format_docstrings: true }],
    ["--format-markdown=true", { format_markdown: true }],
    ["--style Blue", { style: "blue", conditional_to_if: true }],
  ])("%s", (args, values) => {
    expect(inForce(args)).toMatchObject({ values, stderr: "" });
  });

  test.each([
    ["--format_markdown", { format_markdown: true }, "--format-markdown=true"],
    ["--sciml_margin_overrun=5", { sciml_margin_overrun: 5 }, "--sciml-margin-overrun=5"],
    ["--normalize_line_endings=unix", { normalize_line_endings: "unix" }, "--normalize-line-endings=unix"],
    ["--always_for_in", { always_for_in: true }, "--always-for-in=true"],
    ["--no-trailing_zero", { trailing_zero: false }, "--trailing-zero=false"],
  ])("%s is deprecated", (args, values, replacement) => {
    expect(inForce(args)).toMatchObject({
      values,
      stderr: expect.stringContaining(`deprecated; write ${replacement}`),
    });
  });
});

describe("--print-config", () => {
  const config = 'style = "blue"\nexclude = ["gen/"]\n[[override]]\npaths = ["test/"]\nmargin = 120\n';

  test("says where each value came from", () => {
    const { stdout } = project({ ".formatter.toml": config }).run("--print-config test/a.jl --indent=2");
    expect(stdout.replace(/ +/g, " ").split("\n")).toEqual(
      expect.arrayContaining([
        "# Config file: .formatter.toml",
        'style = "blue" # .formatter.toml:1',
        "margin = 120 # .formatter.toml:5 (override)",
        "indent = 2 # --indent",
        "always_use_return = true # the blue style",
        "trailing_zero = true # default",
      ]),
    );
  });

  test("says when a path is ignored", () => {
    const { run } = project({ ".formatter.toml": config, "gen/a.jl": "" });
    expect(run("--print-config=gen/a.jl").stdout).toContain("is ignored");
    expect(run("--print-config gen").stdout).toContain("is ignored");
  });

  test.each(["sciml", "minimal", "runic"])("is itself a valid config, for the %s style", (style) => {
    const { run, write } = project();
    const { stdout } = run(`--print-config --style=${style}`);
    write({ ".formatter.toml": stdout });
    const again = run("--print-config");
    expect(again.stderr).toBe("");
    expect(parse(again.stdout)).toEqual(parse(stdout));
  });
});

test("the manual has every flag and every key", () => {
  const page = (name: string) => readFileSync(`${CHECKOUT}docs/${name}.md`, "utf8");
  expect(Object.keys(FLAGS).filter((name) => !page("command-line").includes(`\`--${name}`))).toEqual([]);
  expect(Object.keys(FILE_KEYS).filter((name) => !page("configuration").includes(`\`${name}\``))).toEqual([]);
});

test("~ is the home folder in every path", () => {
  const { run, path, write, read, unformatted } = project();
  write({ "../home/lib/.formatter.toml": "indent = 2", "../home/lib/a.jl": block(0) });
  for (const flag of [
    "--config=~/lib/.formatter.toml",
    "--config-dir=~/lib",
    "--stdin-filename=~/lib/b.jl",
  ]) {
    expect(run(flag, { input: block(0) }).stdout).toBe(block(2));
  }
  expect(run("--print-config=~/lib").stdout).toMatch(/^indent = 2 /m);
  expect(run("~/lib/a.jl --output=~/out.jl --cache-dir=~/kept").status).toBe(0);
  expect(read("../home/out.jl")).toBe(block(2));
  expect(existsSync(path("../home/kept"))).toBe(true);
  expect(unformatted("~/lib --ignore=~/lib/a.jl")).toEqual([]);
});
