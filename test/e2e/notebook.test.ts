import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { project } from "../cli/project.js";

/** Debian's own Python, which is the one that has `python3-nbformat`. */
const python = (script, ...args) => execFileSync("/usr/bin/python3", ["-c", script, ...args]).toString();

/** Saves a notebook as Jupyter does, with the given code in its code cells. */
const SAVE = `
import sys, nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
output = new_output("execute_result", {"text/plain": "f( 1 )\\né", "application/json": {"n": 1.0, "big": 1e300}}, execution_count=1)
cells = [new_markdown_cell("* f( α )")] + [new_code_cell(code, outputs=[output]) for code in sys.argv[2:]]
for number, cell in enumerate(cells): cell.id = f"cell-{number}"
kernel = {"display_name": "Julia", "language": "julia", "name": "julia-1.11"}
nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": kernel}), sys.argv[1])
`;

const VALIDATE = `
import sys, nbformat
notebook = nbformat.read(sys.argv[1], nbformat.NO_CONVERT)
nbformat.validate(notebook)
print(len(notebook.cells), "valid cells")
`;

test("a formatted notebook is valid, and is byte for byte what Jupyter saves for the formatted code", () => {
  const { path, read, run } = project();
  python(SAVE, path("lab.ipynb"), 'if α println( "a\\tb" ) end', "plot( x );", "] add A,B", "f( 1", "");
  python(SAVE, path("wanted.ipynb"), 'if α\n    println("a\\tb")\nend', "plot(x);", "] add A,B", "f( 1", "");

  expect(run("--check lab.ipynb").status).toBe(1);
  expect(run("-i lab.ipynb").status).toBe(0);
  expect(read("lab.ipynb")).toBe(read("wanted.ipynb"));
  expect(python(VALIDATE, path("lab.ipynb"))).toBe("6 valid cells\n");
  expect(run("--check lab.ipynb").status).toBe(0);
});
