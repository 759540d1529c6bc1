/** Pipe tables, with their columns padded to one width. */
import { trim } from "./block.js";
import { codeSpansOf, writeInline } from "./inline.js";

/** In characters and not in terminal cells, as JuliaFormatter counts. */
const widthOf = (cell: string): number => Array.from(cell).length;

/** A pipe that is escaped or in a code span parts no cells. */
function cellsOf(row: string): string[] {
  const text = trim(row).replace(/^\|/, "");
  const spans = codeSpansOf(text).reverse();
  const cells: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (at === spans.at(-1)?.start) at = spans.pop()!.end - 1;
    else if (text[at] === "|" && text[at - 1] !== "\\") {
      cells.push(trim(text.slice(start, at)));
      start = at + 1;
    }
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
  const rows = lines.map((line) => cellsOf(line).map(writeInline));
  const widths = delimiters.map((_, column) =>
    rows.reduce((width, row) => Math.max(width, widthOf(row[column] ?? "")), 1),
  );
  const written = rows.map((row) => {
    const padded = row.map(
      (cell, column) => cell + " ".repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell))),
    );
    return `|${padded.map((cell) => ` ${cell} |`).join("")}`;
  });
  return written.toSpliced(1, 0, `|${delimiters.map((cell, i) => delimiter(cell, widths[i])).join("|")}|`);
}
