/** What a run needs to know of a Jupyter notebook, beside its formatted text. */
import { juliaCellsOf, type Cell } from "../format/containers/jupyter/cells.js";
import { fileLinesOf, isCommand, offsetOfLine } from "../format/containers/jupyter/index.js";
import { withoutByteOrderMark } from "../format/input.js";
import type { LineRange } from "../styles/settings.js";
import { LimitError } from "../syntax/limits.js";
import { positionAt } from "../syntax/position.js";
import { parse } from "../syntax/tree.js";
import type { Problem } from "./errors.js";

function firstMistakeIn(code: string): { line: number; message: string } | undefined {
  try {
    const [first] = parse(code).diagnostics;
    return first && { line: positionAt(code, first.start).line, message: first.message };
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
}

/** A warning for each chosen cell that does not parse. Null if the kernel is not Julia. Throws a `ParseError`. */
export function cellWarnings(notebook: string, path: string, lines?: readonly LineRange[]): Problem[] | null {
  const text = withoutByteOrderMark(notebook);
  const warn = (cell: Cell): Problem[] => {
    const mistake = isCommand(cell.code) ? undefined : firstMistakeIn(cell.code);
    if (!mistake) return [];
    const [[start, end]] = fileLinesOf(text, [cell]);
    if (lines?.every(([first, last]) => last < start || first > end)) return [];
    const message = `cell ${cell.number}, line ${mistake.line}: ${mistake.message}; the cell is left alone`;
    return [
      { name: "Warning", path, message, line: positionAt(text, offsetOfLine(cell, mistake.line)).line },
    ];
  };
  return juliaCellsOf(text)?.flatMap(warn) ?? null;
}

/**
 * The lines of the cells whose code an older version does not have. Git's own lines would be wrong under a filter
 * such as nbstripout, since it compares the notebook without its outputs. Throws a `ParseError`.
 */
export function editedCellLines(older: string, notebook: string): LineRange[] {
  const text = withoutByteOrderMark(notebook);
  const known = new Set(cellsIfAny(withoutByteOrderMark(older)).map(({ code }) => code));
  return fileLinesOf(text, juliaCellsOf(text)?.filter(({ code }) => !known.has(code)) ?? []);
}

/** What was committed may be broken, or a pointer of Git LFS. */
function cellsIfAny(text: string): Cell[] {
  try {
    return juliaCellsOf(text) ?? [];
  } catch {
    return [];
  }
}
