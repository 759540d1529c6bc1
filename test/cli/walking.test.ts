import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { MESSY, project, TIDY } from "./project.js";

const messy = (...names: string[]) => Object.fromEntries(names.map((name) => [name, MESSY]));

test("a walk takes .jl files in order, each once", () => {
  const { unformatted } = project(messy("b.jl", "a/z.jl", ".hidden/c.jl", "notes.txt", "README.md"));
  expect(unformatted(". b.jl a")).toEqual([".hidden/c.jl", "a/z.jl", "b.jl"]);
  expect(unformatted(". --extensions=.txt")).toEqual(["notes.txt"]);
});

test("ignore and exclude apply to walks and to named files", () => {
  const config = 'ignore = ["vendor"]\nexclude = ["/gen.jl"]';
  const { unformatted } = project({ ...messy("a.jl", "gen.jl", "vendor/x/b.jl"), ".formatter.toml": config });
  expect(unformatted(".")).toEqual(["a.jl"]);
  expect(unformatted("a.jl gen.jl vendor vendor/x/b.jl")).toEqual(["a.jl"]);
  expect(unformatted("b.jl", { cwd: "vendor/x" })).toEqual([]);
  expect(unformatted(". --ignore a.jl --ignore=nothing")).toEqual(["vendor/x/b.jl"]);
});

describe(".gitignore", () => {
  const tree = {
    ...messy(
      "a.jl",
      "a.gen.jl",
      "build/b.jl",
      "src/c.jl",
      "src/c.gen.jl",
      "src/d.gen.jl",
      "src/build/e.jl",
      "mine.jl",
    ),
    ".git/info/exclude": "mine.jl\n",
    ".git/hooks/f.jl": MESSY,
    "._a.jl": MESSY,
    ".gitignore": "\uFEFFbuild/\r\n*.gen.jl\r\n",
    "src/.gitignore": "!d.gen.jl\n!build/\n",
  };

  test("is respected at every level", () => {
    expect(project(tree).unformatted(".")).toEqual(["a.jl", "src/build/e.jl", "src/c.jl", "src/d.gen.jl"]);
  });

  test("counts from the repository's root when the walk starts below it", () => {
    expect(project(tree).unformatted(".", { cwd: "src" })).toEqual(["build/e.jl", "c.jl", "d.gen.jl"]);
  });

  test("does not hide what is named", () => {
    expect(project(tree).unformatted("build a.gen.jl")).toEqual(["build/b.jl", "a.gen.jl"]);
  });
});

describe("git's settings", () => {
  const tree = { ...messy("a.jl", "mine.jl", "kept.jl", "Build/b.jl"), ".gitignore": "build/\n!kept.jl\n" };

  test("core.excludesFile is the weakest of the rules, and has a default", () => {
    const { write, git, unformatted } = project(tree);
    write({ "../home/.config/git/ignore": "a.jl\n", "../home/rules": "mine.jl\nkept.jl\n" });
    expect(unformatted(".")).toEqual(["Build/b.jl", "a.jl", "kept.jl", "mine.jl"]);
    git("init", "-q");
    git("config", "core.ignorecase", "false");
    expect(unformatted(".")).toEqual(["Build/b.jl", "kept.jl", "mine.jl"]);
    expect(unformatted(".", { env: { PATH: "/nowhere" } })).toEqual(["Build/b.jl", "kept.jl", "mine.jl"]);
    git("config", "--global", "core.excludesFile", "~/rules");
    expect(unformatted(".")).toEqual(["Build/b.jl", "a.jl", "kept.jl"]);
  });

  test("core.ignorecase", () => {
    const { git, unformatted } = project(tree);
    git("init", "-q");
    git("config", "core.ignorecase", "true");
    expect(unformatted(".")).toEqual(["a.jl", "kept.jl", "mine.jl"]);
  });
});

describe("files of other formats", () => {
  const tree = { "a.yml": "comment: false\n", "b.csv": "1,2\n", run: "#!/bin/sh\nls -l\n" };

  test("are skipped with a warning, and unknown names are Julia", () => {
    const { shell, read, path } = project({ ...tree, script: MESSY });
    symlinkSync("a.yml", path("settings"));
    expect(shell("jlformat -i settings *")).toMatchObject({
      status: 0,
      stderr: [
        "settings: warning: skipped: a .yml file is not Julia\n",
        "b.csv: warning: skipped: a .csv file is not Julia\n",
        "run: warning: skipped: this is a script for sh, not Julia\n",
      ].join(""),
    });
    expect([...Object.keys(tree), "script"].map(read)).toEqual([...Object.values(tree), TIDY]);
  });

  test("are echoed, unless --extensions lists them", () => {
    const { run } = project({ "a.txt": MESSY });
    expect(run("a.txt").stdout).toBe(MESSY);
    expect(run("--stdin-filename=b.yml", { input: MESSY })).toMatchObject({ status: 0, stdout: MESSY });
    expect(run("--extensions=txt a.txt")).toMatchObject({ stdout: TIDY, stderr: "" });
  });
});

test("nested repositories need --recurse", () => {
  const { unformatted } = project({ ...messy("a.jl", "sub/b.jl"), "sub/.git": "gitdir: ../elsewhere" });
  expect(unformatted(".")).toEqual(["a.jl"]);
  expect(unformatted("sub")).toEqual(["sub/b.jl"]);
  expect(unformatted(". --recurse")).toEqual(["a.jl", "sub/b.jl"]);
});

test("links are followed, and loops and dangling links do no harm", () => {
  const { unformatted, path, run } = project(messy("src/real/a.jl", "shared/b.jl"));
  symlinkSync("real", path("src/alias"));
  symlinkSync("..", path("src/real/up"));
  symlinkSync("../shared", path("src/shared"));
  symlinkSync("self.jl", path("src/self.jl"));
  symlinkSync("nowhere", path("src/.#lock.jl"));
  expect(unformatted("src")).toEqual(["src/real/a.jl", "src/shared/b.jl"]);
  expect(run("-i src shared")).toMatchObject({ status: 0, stderr: "" });
});

test("a walk warns once if links lead it to write outside the folder", () => {
  const { path, run, read } = project(messy("src/a.jl", "shared/b.jl", "shared/c.jl"));
  symlinkSync("../shared", path("src/shared"));
  expect(run("-c src").stderr).not.toContain("warning");
  expect(run("-i src").stderr).toMatch(/^src\/shared\/b.jl: warning: a link led outside [^\n]*\n$/);
  expect(read("shared/c.jl")).toBe(TIDY);
  expect(run("-i src").stderr).toBe("");
});

describe("folders that are refused", () => {
  const files = messy("me/a.jl", "me/.julia/packages/A/b.jl", "me/.julia/dev/B/c.jl", "listed/d.jl");

  test.each([
    ["me", "your home folder"],
    [".", "above your home folder"],
    ["me/.julia", "a Julia depot"],
    ["me/.julia/packages", "part of a Julia depot"],
    ["listed", "a Julia depot"],
  ])("%s", (folder, what) => {
    const { run, path, read } = project(files);
    const env = { HOME: path("me"), JULIA_DEPOT_PATH: `${path("listed")}:` };
    expect(run(`-i ${folder}`, { env })).toMatchObject({ status: 2, stderr: expect.stringContaining(what) });
    expect(Object.keys(files).map(read)).toEqual(Object.values(files));
    expect(run(`-c --force-recurse ${folder}`, { env }).status).toBe(1);
  });

  test("a package in development, and a file in the home folder, are fine", () => {
    const { unformatted, path } = project(files);
    const found = unformatted("me/.julia/dev/B me/a.jl", { env: { HOME: path("me") } });
    expect(found).toEqual(["me/.julia/dev/B/c.jl", "me/a.jl"]);
  });

  test("a depot inside a project is passed over with a warning", () => {
    const { run, read } = project({ ...messy("depot/packages/A/a.jl"), "depot/registries/General.toml": "" });
    expect(run("-i .")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^depot: warning: .*Julia depot/),
    });
    expect(read("depot/packages/A/a.jl")).toBe(MESSY);
  });
});
