/** Pipe tables, with their columns padded to one width. */
import { textWidth } from "../../doc/width.js";
import { trim } from "./block.js";

/** An escape, a code span, or the pipe between two cells. */
const CELL_SYNTAX = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|\|/g;

export function cellsOf(row: string): string[] {
  const text = trim(row).slice(1);
  const cells: string[] = [];
  let start = 0;
  for (const match of text.matchAll(CELL_SYNTAX)) {
    if (match[0] !== "|") continue;
    cells.push(trim(text.slice(start, match.index)));
    start = match.index + 1;
  }
  if (start < text.length) cells.push(trim(text.slice(start)));
  return cells;
}

export function isDelimiterRow(text: string): boolean {
  if (text[0] !== "|") return false;
  const cells = cellsOf(text);
  return cells.length > 0 && cells.every((cell) => /^:?-+:?$/.test(cell));
}

function delimiter(written: string, width: number): string {
  const right = written.endsWith(":");
  const left = written.startsWith(":") || !right;
  return `${left ? ":" : " "}${"-".repeat(width)}${right ? ":" : " "}`;
}

export function writeTable(lines: readonly string[], delimiterRow: string): string[] {
  const delimiters = cellsOf(delimiterRow);
  const rows = lines.map(cellsOf);
  const widths = delimiters.map((_, column) =>
    rows.reduce((width, row) => Math.max(width, textWidth(row[column] ?? "")), 1),
  );
  const written = rows.map((row) => {
    const padded = row.map(
      (cell, column) => cell + " ".repeat(Math.max(0, (widths[column] ?? 0) - textWidth(cell))),
    );
    return `|${padded.map((cell) => ` ${cell} |`).join("")}`;
  });
  return written.toSpliced(1, 0, `|${delimiters.map((cell, i) => delimiter(cell, widths[i])).join("|")}|`);
}
