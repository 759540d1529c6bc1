import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { commandLine } from "../cli/project.js";
import { startServer } from "./client.js";

const CODE = "if a\nb\nend\n";
const indented = (spaces: number) => `if a\n${" ".repeat(spaces)}b\nend\n`;
const tabSize = (size: unknown) =>
  ["formatting", { options: { tabSize: size, insertSpaces: true } }] as const;

describe("config", () => {
  test("is the one that the command uses, for every file", async () => {
    const { open, root, env } = await startServer({
      ".formatter.toml": 'indent = 2\nexclude = ["gen/"]\n[[override]]\npaths = ["test/"]\nindent = 3\n',
      "old/.JuliaFormatter.toml": 'indent = 5\nignore = ["skip.jl"]\n',
    });
    const sizes = { "src/α b#.jl": 2, "test/a.jl": 3, "gen/a.jl": 0, "old/a.jl": 5, "old/skip.jl": 0 };
    for (const [name, size] of Object.entries(sizes)) {
      const args = ["--stdin-filename", name];
      const command = spawnSync(...commandLine(args), { cwd: root, env, input: CODE, encoding: "utf8" });
      expect([await open(name, CODE).format(), command.stdout]).toEqual([indented(size), indented(size)]);
    }
  });

  test("takes effect when it is made, edited and removed", async () => {
    const { open, write, path } = await startServer();
    const file = open("src/a.jl", CODE);
    expect(await file.format()).toBe(indented(4));
    for (const size of [2, 3]) {
      write({ ".formatter.toml": `indent = ${size}` });
      expect(await file.format()).toBe(indented(size));
    }
    rmSync(path(".formatter.toml"));
    expect(await file.format()).toBe(indented(4));
  });

  test("beats the editor's tab size, even when it is empty", async () => {
    const { open } = await startServer({ "with/.formatter.toml": "" });
    expect(await open("with/a.jl", CODE).format(...tabSize(2))).toBe(indented(4));
    const without = open("a.jl", CODE);
    expect(await without.format(...tabSize(2))).toBe(indented(2));
    for (const size of [0, 1000, "2", null]) expect(await without.format(...tabSize(size))).toBe(indented(4));
  });

  test.each(["Project.toml", "JuliaProject.toml"])(
    "is the command's default, not the editor's, below a %s",
    async (name) => {
      const { open } = await startServer({ [name]: "" });
      for (const uri of ["src/deep/a.jl", "untitled:Untitled-1"])
        expect(await open(uri, CODE).format(...tabSize(8))).toBe(indented(4));
      expect(await open("../home/script.jl", CODE).format(...tabSize(8))).toBe(indented(8));
    },
  );

  test("is reported once when it is broken, and again when it breaks anew", async () => {
    const { open, write, path, popUps } = await startServer({ ".formatter.toml": '\nindent = "wide"' });
    const [first, second] = [open("a.jl", CODE), open("b.jl", CODE)];
    for (const file of [first, second, first]) expect(await file.edits()).toEqual([]);
    expect(popUps).toHaveLength(1);
    expect(popUps[0]).toContain(`${path(".formatter.toml")}:2`);
    expect(popUps[0]).toContain("indent must be a whole number");

    write({ ".formatter.toml": "indent = 2" });
    expect(await first.format()).toBe(indented(2));
    write({ ".formatter.toml": '\nindent = "wide"' });
    await first.edits();
    expect(popUps).toHaveLength(2);
  });

  test("stops a version that the project does not allow", async () => {
    const { open, popUps } = await startServer({ ".formatter.toml": 'required_version = "999"' });
    expect(await open("a.jl", CODE).edits()).toEqual([]);
    expect(popUps).toEqual([expect.stringContaining("requires jlformat 999")]);
  });

  test("has its warnings logged once, without a pop-up", async () => {
    const { open, log, popUps } = await startServer({ ".formatter.toml": "indnet = 2" });
    const file = open("a.jl", CODE);
    await file.edits();
    expect(await file.format()).toBe(indented(4));
    expect(log).toEqual([expect.stringContaining('did you mean "indent"')]);
    expect(popUps).toEqual([]);
  });
});
