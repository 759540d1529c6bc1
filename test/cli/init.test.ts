import { appendFileSync, existsSync, symlinkSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { JULIA_FORMAT, sources, VERSION_1, workflow } from "../files/infer/code.js";
import { CHECKOUT, hasScript, MESSY, project, TIDY } from "./project.js";

const CONFIG = ".formatter.toml";
const PINNED = {
  ...sources({ style: "blue", compat: VERSION_1 }),
  ...workflow(JULIA_FORMAT),
  ".JuliaFormatter.toml": 'style = "blue"',
};

test("after init, the check passes and only the config is new", () => {
  const { run, commit, git } = project({
    ...PINNED,
    ".pre-commit-config.yaml": "repos: [{ repo: local, hooks: [{ entry: jlfmt -i }] }]",
    Makefile: "format:\n\ttouch was-run && jlfmt -i .\n",
  });
  commit();
  const { status, stdout, stderr } = run("init");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain("  .github/workflows/format.yml: JuliaFormatter 1\n");
  expect(stdout).toContain(
    "Wrote .formatter.toml: blue style, JuliaFormatter 1.0\n  0 of 8 files would change.\n",
  );
  expect(stdout).toMatch(/Runners-up.*\n( {2}\w+ style, .*: \d+ lines?\n){3}Next:/);
  expect(stdout).toMatch(/In \.github\/workflows\/format\.yml, replace .*\n {4}- uses: /);
  expect(stdout).toMatch(/In \.pre-commit-config\.yaml, replace .*\n {4}- repo: /);
  expect(stdout).toContain("In Makefile, run `jlformat --inplace .`");
  expect(git("status", "--porcelain")).toBe(`?? ${CONFIG}\n`);
  expect(run("--check .").status).toBe(0);
});

test("--changed is suggested only if much would change", () => {
  const much = project({ ...PINNED, ...sources("raw", "src", 17) }).run("init").stdout;
  expect(much).toMatch(/17 of 17 files would still change, in \d+ lines[^]*--changed/);
  const little = project({ ...PINNED, "a.jl": MESSY }).run("init").stdout;
  expect(little).toContain("1 of 9 files would still change, in 1 line: a.jl");
  expect(little).not.toContain("--changed");
});

test("--dry-run prints the config that init writes, and nothing else", () => {
  const { run, read, path } = project({
    ...PINNED,
    "lib/.JuliaFormatter.toml": "indent = 2",
    "lib/a.jl": TIDY,
  });
  const { stdout, stderr } = run("init --dry-run");
  expect(stderr).toMatch(/Would write lib\/\.formatter\.toml:[^]*indent = 2/);
  expect([CONFIG, `lib/${CONFIG}`].filter((name) => existsSync(path(name)))).toEqual([]);
  expect(run("init").stdout).toContain(`lib/${CONFIG}`);
  expect(read(CONFIG)).toBe(stdout);
  expect(read(`lib/${CONFIG}`)).toContain(VERSION_1);
});

test("a config is replaced only with --force", () => {
  const { run, read } = project({ "a.jl": TIDY, [CONFIG]: "margin = 80" });
  expect(run("init")).toMatchObject({ status: 2, stderr: expect.stringContaining("--force replaces it") });
  expect(run("init --dry-run").status).toBe(0);
  expect(read(CONFIG)).toBe("margin = 80");
  expect(run("init --force").status).toBe(0);
  expect(read(CONFIG)).toMatch(/compat = .*\nmargin = 80/);
});

test("--force keeps the user's lines, whatever their comments say", () => {
  const { run, read, path } = project({ "a.jl": TIDY });
  run("init");
  appendFileSync(
    path(CONFIG),
    'indent = 4 # version that we agreed\nsort_imports = "all" # from our guide\n',
  );
  run("init --force");
  expect(read(CONFIG)).toMatch(/indent = 4[^]*sort_imports = "all"/);
});

test("--force replaces a link, and not the config that it leads to", () => {
  const { run, read, path } = project(PINNED);
  symlinkSync(".JuliaFormatter.toml", path(CONFIG));
  expect(run("init --force").status).toBe(0);
  expect(read(".JuliaFormatter.toml")).toBe('style = "blue"');
  expect(read(CONFIG)).toContain("compat");
});

test("the next steps name the folder that init was given", () => {
  const { run } = project({ "lib/.JuliaFormatter.toml": "", "lib/a.jl": MESSY });
  expect(run("init lib").stdout).toContain("In lib, see the changes");
});

describe("bad input", () => {
  test("with no Julia files, nothing is written", () => {
    const { run, path } = project({ "README.md": "" });
    expect(run("init")).toMatchObject({ status: 2, stderr: expect.stringContaining("found no Julia files") });
    expect(existsSync(path(CONFIG))).toBe(false);
  });

  test("a broken workflow and a broken file are warnings, with their lines", () => {
    const { run } = project({
      ...PINNED,
      ".github/workflows/ci.yml": "a: 1\n b: 2",
      "src/broken.jl": "\nf(",
    });
    const { status, stdout, stderr } = run("init");
    expect(status).toBe(0);
    expect(stderr).toMatch(
      /^\.github\/workflows\/ci\.yml:1:\d+: warning: not valid YAML.*\nsrc\/broken\.jl:2:\d+: warning: /,
    );
    expect(stdout).toContain("1 file cannot be formatted: src/broken.jl");
  });

  test.each([
    ["init --dryrun", 'init has no flag --dryrun; did you mean "--dry-run"?'],
    ["init a b", "init takes one folder"],
    ["init absent", "no such file or folder"],
  ])("%s", (words, message) => {
    expect(project().run(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

test("init takes a folder, and has help", () => {
  const { run, read } = project({ "pkg/a.jl": TIDY });
  expect(run("init --help").stdout).toContain("Usage: jlformat init");
  expect(run("init pkg").status).toBe(0);
  expect(read(`pkg/${CONFIG}`)).toContain('style = "default"');
});

describe("a path named init", () => {
  test.each(["--check init", "--check ./init", "--check -- init", "init --check"])(
    "%s checks the folder",
    (words) => {
      const { status, stderr } = project({ "init/a.jl": MESSY }).run(words);
      expect(status).toBe(1);
      expect(stderr).toContain("a.jl: not formatted");
    },
  );

  test("a folder does not hide the command", () => {
    expect(project({ "init/a.jl": TIDY }).run("init").stdout).toContain(`Wrote ${CONFIG}`);
  });

  test("a file is printed", () => {
    expect(project({ init: MESSY }).run("init").stdout).toBe(TIDY);
  });
});

test.runIf(hasScript)("a terminal shows progress, which the report replaces", () => {
  const { stdout } = project(PINNED).shell(`script -qec '"$NODE" "$BIN" init' /dev/null`, {
    env: { TERM: "xterm", NO_COLOR: "1" },
  });
  expect(stdout).toContain("\r\x1b[Ktrying config 1");
  expect(stdout).toContain("\r\x1b[KEvidence:");
});

test("only init loads the YAML parser", () => {
  const hasYaml = (name: string) =>
    readFileSync(`${CHECKOUT}dist/${name}.cjs`, "utf8").includes("YAMLParseError");
  expect(["jlformat", "cli", "lsp", "worker", "init"].filter(hasYaml)).toEqual(["init"]);
});
