import { readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Tree } from "../files/workspace.js";
import { BIN, block, CHECKOUT, markdown, MESSY, project, TIDY } from "./project.js";

/** A project with links to the command under the peers' names. */
function linked(tree: Tree = {}) {
  const space = project(tree);
  const named = (name: string) => {
    const bin = `${space.home}/${name}`;
    symlinkSync(BIN, bin);
    return (args: string, input = "") => space.run(args, { bin, input });
  };
  return { ...space, runic: named("runic"), jlfmt: named("jlfmt") };
}

describe("in place of jlfmt", () => {
  test("JETLS passes the tab size, below the config", () => {
    const { jlfmt, path } = linked({ "lib/.JuliaFormatter.toml": "indent = 3" });
    const args = (folder: string) => `--indent=2 --prioritize-config-file --config-dir=${path(folder)}`;
    expect(jlfmt(args("lib"), block(0))).toMatchObject({ status: 0, stdout: block(3), stderr: "" });
    expect(jlfmt(args(""), block(0)).stdout).toBe(block(2));
    expect(jlfmt(`${args("lib")} --lines=2:3`, MESSY + MESSY).stdout).toBe(MESSY + TIDY);
  });

  test("a custom formatter in JETLS gets no arguments, and Helix the working folder", () => {
    const { run, path } = project({ ".formatter.toml": "indent = 2" });
    expect(run("", { input: block(0) }).stdout).toBe(block(2));
    expect(run(`--config-dir=${path()}`, { input: block(0) }).stdout).toBe(block(2));
  });

  test("JuliaFormatter's pre-commit hook puts flags after --, and passes Markdown that is skipped", () => {
    const { jlfmt, read } = linked({ "a.jl": MESSY, "b.md": markdown(MESSY) });
    expect(jlfmt("--threads=auto -- --inplace a.jl b.md")).toMatchObject({ status: 0, stderr: "" });
    expect([read("a.jl"), read("b.md")]).toEqual([TIDY, markdown(MESSY)]);
  });

  test.each([
    "--project=. -t 4",
    "--project -tauto -O1 --startup-file=no",
    "--color yes -J image.so --compile=min -q",
  ])("Julia's own flags may stand before --: %s", (flags) => {
    const { jlfmt } = linked({ "a.jl": MESSY });
    expect(jlfmt(`${flags} -- a.jl`)).toMatchObject({ status: 0, stdout: TIDY, stderr: "" });
    expect(jlfmt(`${flags} a.jl`).status).toBe(2);
  });

  test("--ignore-config beats --config-dir", () => {
    const { jlfmt } = linked({ "lib/.JuliaFormatter.toml": "indent = 3" });
    expect(jlfmt("--config-dir=lib --ignore-config", block(0))).toMatchObject({
      status: 0,
      stdout: block(4),
    });
  });

  test("the check of JuliaFormatter's manual", () => {
    const { jlfmt } = linked({ "a.jl": MESSY });
    expect(jlfmt("--check --verbose .")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a.jl"),
    });
  });

  test("Markdown is formatted with format_markdown", () => {
    const { unformatted, run } = project({
      "a.md": markdown(MESSY),
      "b.qmd": markdown(MESSY),
      "c.jmd": markdown(MESSY),
    });
    expect(unformatted(".")).toEqual([]);
    expect(unformatted(". --format-markdown=true")).toEqual(["a.md", "b.qmd", "c.jmd"]);
    expect(unformatted(". --extensions=jl,qmd")).toEqual(["b.qmd"]);
    expect(run("--format-markdown --stdin-filename=x.md", { input: markdown(MESSY) }).stdout).toBe(
      markdown(TIDY),
    );
    expect(run("--format-markdown --lines=1:1 a.md")).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("in place of runic", () => {
  test("editors run it bare, and it reads no config", () => {
    const { runic } = linked({ ".JuliaFormatter.toml": "indent = 2\nnot TOML" });
    expect(runic("", "function f(x)\nx+1\nend\n")).toMatchObject({
      status: 0,
      stdout: "function f(x)\n    return x + 1\nend\n",
      stderr: "",
    });
  });

  test("conform.nvim's range may end just past the last line", () => {
    expect(linked().runic("--lines=2:3", MESSY + MESSY)).toMatchObject({ status: 0, stdout: MESSY + TIDY });
  });

  test("runic-action checks, then rewrites", () => {
    const documented = (code: string) => `"""\n\`\`\`julia\n${code}\`\`\`\n"""\nf() = 1\n`;
    const { runic, read } = linked({ "a.jl": documented(MESSY) });
    expect(runic("--check --diff --verbose a.jl").status).toBe(0);
    const stderr = expect.stringContaining("-x =1\n+x = 1\n");
    expect(runic("--check --diff --verbose --docstrings a.jl")).toMatchObject({ status: 1, stderr });
    expect(runic("--inplace --docstrings a.jl").status).toBe(0);
    expect(read("a.jl")).toBe(documented(TIDY));
  });

  test("Markdown is formatted when named, and in walks with --extensions", () => {
    const { runic } = linked({ "a.jl": TIDY, "b.md": markdown(MESSY) });
    expect(runic("b.md").stdout).toBe(markdown(TIDY));
    expect(runic("-c .").status).toBe(0);
    expect(runic("-c --extensions=jl,md .").status).toBe(1);
  });

  test("an editor's --indent is only a warning under the Runic style", () => {
    expect(
      project({ "JuliaFormat.toml": 'style = "runic"' }).run("--indent=2", { input: block(0) }),
    ).toMatchObject({
      status: 0,
      stdout: block(4),
      stderr: "jlformat: warning: indent has no effect in the Runic style\n",
    });
  });
});

test("the pre-commit hooks check and rewrite", () => {
  const hooks = readFileSync(`${CHECKOUT}.pre-commit-hooks.yaml`, "utf8");
  const [rewrite, check] = [...hooks.matchAll(/entry: (.*)/g)].map((match) => `${match[1]} a.jl`);
  const { shell } = project({ "a.jl": MESSY });
  expect([check, rewrite, check].map((line) => shell(line).status)).toEqual([1, 0, 0]);
});
