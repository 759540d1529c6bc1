/** Pluto notebooks are formatted as one file, and then each cell is made loadable again. */
import { parse, type SyntaxTree } from "../../syntax/tree.js";
import type { ScriptContainer } from "./container.js";
import { endsInSemicolon, keepingShownValues } from "./shown-value.js";

const HEADER = "### A Pluto.jl notebook ###\n";
const CELL_MARKER = "# ╔═╡ ";

/** Pluto cuts the last two characters off each cell, whatever they are. */
const CELL_ENDING = "\n\n";

/** A cell must be one expression, which `a; b` and `import A, B` on two lines are not. */
function isSameCell(before: SyntaxTree, after: SyntaxTree): boolean {
  return (
    before.root.children.length === after.root.children.length &&
    endsInSemicolon(before) === endsInSemicolon(after)
  );
}

/** Each of the two starts with the cell's id, on what is left of the marker line. */
function restoreCell(before: string, after: string): string {
  if (before === after) return before;
  const [code, formatted] = [before, after].map((cell) => cell.slice(cell.indexOf("\n") + 1));
  if (code.trim() === "" || !isSameCell(parse(code), parse(formatted))) return before;
  return before.endsWith(CELL_ENDING) && !after.endsWith(CELL_ENDING) ? after.trimEnd() + CELL_ENDING : after;
}

/** Takes from `input` each cell that Pluto could not run as it stands in `formatted`. */
function restoreCells(input: string, formatted: string): string {
  const before = input.split(CELL_MARKER);
  const after = formatted.split(CELL_MARKER);
  if (before.length !== after.length) return input;
  return after.map((cell, i) => (i === 0 ? cell : restoreCell(before[i], cell))).join(CELL_MARKER);
}

export const pluto: ScriptContainer = {
  recognizes: (text) => text.startsWith(HEADER),
  needsWholeFile: true,
  preambleEnd: (text) => text.indexOf(CELL_MARKER),
  layOut: (tree, settings, layOut) =>
    restoreCells(tree.text, layOut(tree, keepingShownValues(tree, settings))),
};
