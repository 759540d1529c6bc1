import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { format } from "../../src/index.js";
import { NODE_BIN } from "../cli/project.js";
import { workspace } from "../files/workspace.js";
import { findTool } from "./tools.js";

/** Opens a.jl in headless Neovim, runs some Lua with the server attached, and saves. */
function inNeovim(tree, steps: string) {
  const { root, env, read } = workspace(tree);
  const script = join(import.meta.dirname, "neovim.lua");
  const args = ["--headless", "--clean", "-n", "a.jl", "-c", "lua dofile(vim.env.SCRIPT)"];
  const STEPS = `local result = (function() ${steps} end)()\nvim.cmd("silent write")\nreturn result`;
  const output = execFileSync(findTool("nvim"), args, {
    cwd: root,
    env: { ...env, NODE: process.execPath, JLFORMAT: NODE_BIN, SCRIPT: script, STEPS },
    encoding: "utf8",
    stdio: "pipe",
    timeout: 100_000,
  });
  const { ok, result } = JSON.parse(output);
  if (!ok) throw new Error(result);
  return { result, saved: read("a.jl") };
}

describe("Neovim", () => {
  test.each([
    ["LF", "\n"],
    ["CRLF", "\r\n"],
  ])("ends up with the library's output, with emoji and %s", (_, ending) => {
    const code = [
      "import Dates",
      "",
      "",
      'greet(α,β) = println( "😀 α",α,"😀",β ,sep="and so on" )',
      "function total(xs)   ",
      "xs |> sum",
      "end",
      "f(",
      "  1,",
      ")",
      "",
      "",
      "",
    ].join(ending);
    const tree = { "a.jl": code, ".formatter.toml": 'style = "blue"\nmargin = 40' };
    const expected = format(code, { style: "blue", margin: 40, whole_file: true });
    expect(inNeovim(tree, "editor.format()").saved).toBe(expected);
  });

  test.each([
    ["saving", "editor.format()", "f(1)\n"],
    ["a second format", "editor.format() editor.format()", "f(1)\n"],
    ["more typing", 'editor.format() vim.cmd("normal! Gog( 2 )") editor.format()', "f(1)\ng(2)\n"],
  ])("gives a file without a final newline just one, after %s", (_, steps, expected) => {
    expect(inNeovim({ "a.jl": "f( 1 )" }, steps).saved).toBe(expected);
  });

  test("with its stock tab size, indents a Julia project as the command does", () => {
    const tree = { "a.jl": "if a\nb\nend\n", "Project.toml": "" };
    const steps = 'vim.cmd("setlocal shiftwidth& tabstop& expandtab&") editor.format()';
    expect(inNeovim(tree, steps).saved).toBe("if a\n    b\nend\n");
  });

  test("keeps the cursor and marks on their code, and undoes in one step", () => {
    const code = "if a\nf( 1 )\nend\n\nx = 1\ng( 2 )\n";
    const { result, saved } = inNeovim(
      { "a.jl": code },
      `vim.api.nvim_win_set_cursor(0, { 5, 4 })
       vim.cmd("3mark m")
       editor.format()
       local after = { vim.fn.getline(6), vim.api.nvim_win_get_cursor(0), vim.fn.line("'m") }
       vim.cmd("silent undo")
       return after`,
    );
    expect(result).toEqual(["g(2)", [5, 4], 3]);
    expect(saved).toBe(code);
  });

  test("formats only the chosen lines, after an edit", () => {
    const steps = `vim.api.nvim_buf_set_text(0, 1, 9, 1, 9, { ",α" })
       editor.format_lines(2, 2)`;
    const { saved } = inNeovim({ "a.jl": 'f( 1 )\ng( "😀" )\nh( 3 )\n' }, steps);
    expect(saved).toBe('f( 1 )\ng("😀", α)\nh( 3 )\n');
  });

  test("marks a syntax error, formats nothing quietly, and recovers", () => {
    const { result, saved } = inNeovim(
      { "a.jl": 'f( "😀" ))\n' },
      `editor.wait_for(function() return #vim.diagnostic.get(0) > 0 end)
       local column = vim.diagnostic.get(0)[1].col
       editor.format()
       local line = vim.fn.getline(1)
       vim.cmd("normal! $x")
       editor.wait_for(function() return #vim.diagnostic.get(0) == 0 end)
       editor.format()
       return { column, line, #editor.messages }`,
    );
    expect(result).toEqual([Buffer.byteLength('f( "😀" )'), 'f( "😀" ))', 0]);
    expect(saved).toBe('f("😀")\n');
  });

  test("hears once of a broken config, and follows its repair", () => {
    const { result, saved } = inNeovim(
      { "a.jl": "if a\nb\nend\n", ".formatter.toml": "indent = wide" },
      `editor.format()
       editor.format()
       vim.fn.writefile({ "indent = 2" }, ".formatter.toml")
       editor.format()
       return editor.messages`,
    );
    expect(result).toEqual([expect.stringContaining(".formatter.toml:1")]);
    expect(saved).toBe("if a\n  b\nend\n");
  });
});
