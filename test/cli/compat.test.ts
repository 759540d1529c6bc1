import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { ConfigResolver, type ConfigOptions } from "../../src/files/config/resolver.js";
import { workspace, type Tree } from "../files/workspace.js";
import { MESSY, project } from "./project.js";

/** Only the Runic style adds a `return` here. */
const CODE = "function f(x)\n    x\nend\n";
const RUNIC = "function f(x)\n    return x\nend\n";

function resolve(tree: Tree, name = "a.jl", options: ConfigOptions = {}) {
  return new ConfigResolver(options).forFile(workspace(tree).path(name));
}

describe("compat", () => {
  test.each([
    [".formatter.toml", 'compat = "runic 1.9"'],
    [".JuliaFormatter.toml", 'compat = "Runic 1.9"'],
    ["JuliaFormat.toml", 'compat = "Runic 1.9"'],
    ["JuliaFormat.toml", '[options]\ncompat = "Runic 1.9"'],
    [".formatter.toml", 'style = "blue"\nindent = 2\n[[override]]\npaths = ["*.jl"]\ncompat = "Runic 1.9"'],
  ])("in %s: %j", (name, text) => {
    const { options, warnings } = resolve({ [name]: text });
    expect({ options, warnings }).toEqual({ options: { compat: "Runic 1.9" }, warnings: [] });
  });

  test("is a flag, and part of what the cache remembers", () => {
    const { run } = project({ "a.jl": CODE });
    expect(run(["--compat", "Runic 1.9", "a.jl"]).stdout).toBe(RUNIC);
    const statuses = ["JuliaFormatter 2.12", "Runic 1.9"].map(
      (compat) => run(["-c", "--cache", `--compat=${compat}`, "a.jl"]).status,
    );
    expect(statuses).toEqual([0, 1]);
    expect(run("--compat=1 a.jl")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--compat must be"),
    });
  });

  test("goes with a style of its tool from any source, and not into a nested config", () => {
    const tree = {
      ".formatter.toml": 'compat = "JuliaFormatter 1"',
      "lib/.formatter.toml": 'style = "runic"',
    };
    expect(resolve(tree, "a.jl", { style: "yas" }).options).toEqual({
      style: "yas",
      compat: "JuliaFormatter 1",
    });
    expect(resolve(tree, "lib/a.jl").options).toEqual({ style: "runic" });
    expect(resolve({ "JuliaFormat.toml": 'compat = "JuliaFormatter 1"' }).options.style).toBe("minimal");
  });

  test("against a style of the other tool, the stronger source wins", () => {
    const tree = {
      ".formatter.toml":
        'style = "blue"\ncompat = "JuliaFormatter 1"\n[[override]]\npaths = ["new/"]\nstyle = "runic"',
    };
    const outcome = (name: string, given: ConfigOptions = {}) => {
      const { options, warnings } = resolve(tree, name, given);
      return [options, ...warnings.map(({ line, message }) => `${line}: ${message}`)];
    };
    expect(outcome("new/a.jl")).toEqual([{ style: "runic" }]);
    expect(outcome("a.jl", { style: "runic" })).toEqual([
      { style: "runic" },
      "2: compat has no effect in the runic style, which is Runic's",
    ]);
    expect(outcome("a.jl", { compat: "Runic 1" })).toEqual([
      { compat: "Runic 1" },
      '1: style has no effect with compat = "Runic 1"',
    ]);
  });

  test("beside a style of the other tool is an error", () => {
    const { run } = project({ "a.jl": MESSY, ".formatter.toml": 'style = "blue"\ncompat = "Runic 1.9"' });
    expect(run("a.jl")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^.formatter.toml:2:1: compat/),
    });
    expect(run(["--ignore-config", "--style=runic", "--compat=JuliaFormatter 1", "a.jl"]).status).toBe(2);
  });

  test("warns once of a version that is newer than we know", () => {
    const { run } = project({ "a.jl": CODE, "b.jl": CODE, ".formatter.toml": 'compat = "JuliaFormatter 9"' });
    expect(run("-c .")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^.formatter.toml:1:1: warning: JuliaFormatter 9 is newer .*\n$/),
    });
    expect(run(["--compat=Runic 7.1"], { input: CODE })).toMatchObject({
      stdout: RUNIC,
      stderr: expect.stringMatching(/^jlformat: warning: Runic 7.1 is newer .*\n$/),
    });
  });

  test("shows in --print-config, whose output gives the same again", () => {
    const { run, write } = project({ ".formatter.toml": 'compat = "Runic 1.9"' });
    const { stdout } = run("--print-config");
    expect(stdout).toMatch(
      /^style = "runic" +# as in Runic 1.9\ncompat = "Runic 1.9" +# .formatter.toml:1$/m,
    );
    write({ ".formatter.toml": stdout });
    expect(parse(run("--print-config").stdout)).toEqual(parse(stdout));
    expect(run("--print-config --ignore-config").stdout).not.toMatch(/^compat/m);
  });

  test("as a table, which was an unknown key once, stays a warning", () => {
    expect(resolve({ ".formatter.toml": 'indent = 2\n[compat]\njulia = "1.10"' })).toMatchObject({
      options: { indent: 2 },
      warnings: [{ line: 2 }],
    });
  });
});

test("with break_long_lines, the Runic style takes a margin from any source", () => {
  const input = "blend(red_channel, green_channel, blue_channel)\n";
  const broken = "blend(\n    red_channel, green_channel, blue_channel\n)\n";
  const { run, write } = project({ ".formatter.toml": 'style = "runic"\nmargin = 45' });
  expect(run("", { input })).toMatchObject({ stdout: input, stderr: expect.stringContaining("no effect") });
  expect(run("--break-long-lines --print-config").stdout).toMatch(/^margin = 45 /m);
  expect(run("--break-long-lines", { input })).toMatchObject({
    stdout: expect.stringMatching(/^blend\(\n/),
    stderr: "",
  });
  write({ ".formatter.toml": 'compat = "Runic 1.10"\nbreak_long_lines = true' });
  expect(run("--margin=46", { input }).stdout.replace(",\n)", "\n)")).toBe(broken);
});
