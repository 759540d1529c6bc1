import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { format } from "../../src/index.js";
import { BIN } from "../cli/project.js";
import { workspace } from "../files/workspace.js";
import { findTool } from "./tools.js";

const SET_UP = /```elisp\n(\(with-eval-after-load 'eglot.*?)```/s.exec(
  readFileSync("docs/editors.md", "utf8"),
)[1];

/** Opens a.jl in Emacs, with the manual's set-up for Eglot, and runs some Lisp. */
function inEmacs(tree, STEPS: string) {
  const { root, home, env, read } = workspace(tree);
  symlinkSync(BIN, join(home, "jlformat"));
  const args = ["--batch", "--funcall=package-initialize", "--load", join(import.meta.dirname, "emacs.el")];
  const output = execFileSync(findTool("emacs"), args, {
    cwd: root,
    env: { ...env, PATH: home + delimiter + env.PATH, LANG: "C.UTF-8", SET_UP, STEPS },
    encoding: "utf8",
    stdio: "pipe",
    timeout: 100_000,
  });
  return { result: JSON.parse(output), saved: read("a.jl") };
}

const SAVE = "(set-buffer-modified-p t) (save-buffer)";

describe("Emacs with Eglot", () => {
  test.each([
    ["LF", "\n"],
    ["CRLF", "\r\n"],
  ])("saves the library's output, with emoji and %s", (_, ending) => {
    const lines = [
      'greet(α,β) = println( "😀 α",α,"😀",β ,sep="and so on" )',
      "function f(xs)  ",
      "xs |> sum",
      "end",
      "",
      "",
    ];
    const code = lines.join(ending);
    const tree = { "a.jl": code, ".formatter.toml": 'style = "blue"\nmargin = 40' };
    expect(inEmacs(tree, SAVE).saved).toBe(format(code, { style: "blue", margin: 40, whole_file: true }));
  });

  test("with its stock tab width, indents a Julia project as the command does", () => {
    expect(inEmacs({ "a.jl": "if a\nb\nend", "Project.toml": "" }, `${SAVE} tab-width`)).toEqual({
      result: 8,
      saved: "if a\n    b\nend\n",
    });
  });

  test("formats a region, and keeps point on its code", () => {
    const steps = `(search-forward "value")
      (eglot-format (line-beginning-position) (line-end-position))
      (list (buffer-string) (buffer-substring (line-beginning-position) (point)))`;
    const { result } = inEmacs({ "a.jl": "f( 1 )\ng( 2,value )\nh( 3 )\n" }, steps);
    expect(result).toEqual(["f( 1 )\ng(2, value)\nh( 3 )\n", "g(2, value"]);
  });

  test("marks a syntax error, saves the text as it is, and recovers", () => {
    const steps = `(wait-for #'flymake-diagnostics)
      (let ((start (flymake-diagnostic-beg (car (flymake-diagnostics)))))
        ${SAVE}
        (prog1 (list start (buffer-string))
          (delete-region start (1+ start))
          (wait-for (lambda () (not (flymake-diagnostics))))
          (save-buffer)))`;
    expect(inEmacs({ "a.jl": 'f( "😀" ))\n' }, steps)).toEqual({
      result: [9, 'f( "😀" ))\n'],
      saved: 'f("😀")\n',
    });
  });
});
