import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ConfigResolver } from "../../src/files/config/resolver.js";
import { workspace, type Tree } from "./workspace.js";

/** Those of the names that the configs in the tree leave alone. */
function ignored(tree: Tree, ...names: string[]) {
  const { path } = workspace(tree);
  const resolver = new ConfigResolver();
  return names.filter((name) => resolver.forFile(path(name)).skip === "ignored");
}

describe("under a nearer config", () => {
  const nested = { "gen/.formatter.toml": "", "gen/deep/.JuliaFormatter.toml": "" };

  test.each([
    'exclude = ["gen/**"]',
    'exclude = ["gen/*"]',
    'exclude = ["/gen/**/*.jl"]',
    'exclude = ["**/gen/**"]',
    "exclude = ['gen\\**']",
    'ignore = ["gen/*"]',
    'ignore = ["gen/*.jl"]',
  ])("%s holds", (text) => {
    const tree = { ...nested, ".formatter.toml": text };
    expect(ignored(tree, "a.jl", "gen/a.jl", "gen/deep/a.jl")).toEqual(["gen/a.jl", "gen/deep/a.jl"]);
  });

  test("so do its exceptions, and a pattern for one file", () => {
    const tree = { ...nested, ".formatter.toml": 'exclude = ["gen/*.jl", "!keep.jl", "gen/deep/b.jl"]' };
    const names = ["gen/a.jl", "gen/keep.jl", "gen/deep/a.jl", "gen/deep/b.jl"];
    expect(ignored(tree, ...names)).toEqual(["gen/a.jl", "gen/deep/b.jl"]);
  });

  test("a repository is a fresh start", () => {
    const tree = { ...nested, ".formatter.toml": 'exclude = ["gen/**"]', "gen/.git/HEAD": "" };
    expect(ignored(tree, "gen/a.jl", "gen/deep/a.jl")).toEqual([]);
  });
});

describe.each(["exclude", "ignore"])("spellings in %s", (key) => {
  const config = (pattern: string) => ({ ".formatter.toml": `${key} = ['${pattern}']` });
  const names = ["src/a.jl", "src/gen/a.jl", "src/gen/b.jl", "src/old/a.jl"];

  test.each([
    ["src\\gen", ["src/gen/a.jl", "src/gen/b.jl"]],
    [".\\src\\gen\\*.jl", ["src/gen/a.jl", "src/gen/b.jl"]],
    ["src\\\\old\\", ["src/old/a.jl"]],
    ["src/{gen,old}/a.jl", ["src/gen/a.jl", "src/old/a.jl"]],
    ["src/{a,gen/{b,c}}.jl", ["src/a.jl", "src/gen/b.jl"]],
  ])("%s", (pattern, expected) => {
    expect(ignored(config(pattern), ...names)).toEqual(expected);
  });

  test("braces and escapes still match themselves", () => {
    expect(ignored(config("{a,b}.jl"), "{a,b}.jl", "c.jl")).toEqual(["{a,b}.jl"]);
    expect(ignored(config("\\[id\\].jl"), "[id].jl", "i.jl")).toEqual(["[id].jl"]);
  });

  test("an absolute path, also by way of a link", () => {
    const { path, write, root, home } = workspace();
    symlinkSync(root, `${home}/link`);
    write({ ".formatter.toml": `${key} = ['${path("gen")}/', '${home}/link/old/*.jl']` });
    const results = ["gen/a.jl", "old/a.jl", "src/gen/a.jl"].map((name) =>
      new ConfigResolver().forFile(path(name)),
    );
    expect(results.map(({ skip }) => skip)).toEqual(["ignored", "ignored", null]);
    expect(results[0].warnings).toEqual([]);
  });

  test("a pattern that fits inside the folder is not taken for an absolute path", () => {
    const { path, write, root } = workspace();
    write({ ".formatter.toml": `${key} = ['${root}']`, [`.${root}/a.jl`]: "" });
    const skips = ["a.jl", `.${root}/a.jl`].map((name) => new ConfigResolver().forFile(path(name)).skip);
    expect(skips).toEqual([null, "ignored"]);
  });

  test.each([
    ["'/home/somebody/project/gen'", "points outside"],
    ["'C:\\Users\\somebody\\gen'", "points outside"],
    ["'../gen'", "points outside"],
    ['"src\\test"', "has a control character"],
  ])("%s is warned of", (pattern, flaw) => {
    const { path } = workspace({ ".formatter.toml": `\n${key} = ["/lib/not/yet.jl", ${pattern}]` });
    expect(new ConfigResolver().forFile(path("a.jl")).warnings).toMatchObject([
      { line: 2, message: expect.stringContaining(flaw) },
    ]);
  });
});

test("an override's paths have the same spellings", () => {
  const { path } = workspace({
    ".formatter.toml": "[[override]]\npaths = ['{test,docs}\\*.jl']\nindent = 2",
  });
  expect(new ConfigResolver().forFile(path("docs/a.jl")).options).toEqual({ indent: 2 });
});

describe("JuliaFormat.toml", () => {
  test("an empty include selects everything", () => {
    expect(ignored({ "JuliaFormat.toml": 'include = []\nexclude = ["b.jl"]' }, "a.jl", "b.jl")).toEqual([
      "b.jl",
    ]);
  });

  test("a backslash is a slash", () => {
    const tree = { "JuliaFormat.toml": "include = ['src\\**']\nexclude = ['src\\[ab].jl']" };
    expect(ignored(tree, "src/a.jl", "src/c.jl", "c.jl")).toEqual(["src/a.jl", "c.jl"]);
  });

  test.each(["JuliaFormat.toml", ".formatter.toml"])("a nested %s narrows, and never widens", (name) => {
    const tree = {
      "JuliaFormat.toml": 'include = ["src/**"]\nexclude = ["scratch_*.jl"]',
      [`src/${name}`]: 'exclude = ["b.jl"]',
      [`docs/${name}`]: 'include = ["**"]',
    };
    const left = ["src/b.jl", "src/scratch_1.jl", "docs/a.jl"];
    expect(ignored(tree, "src/a.jl", ...left)).toEqual(left);
  });
});
