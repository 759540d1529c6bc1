/** Jupyter notebooks. Only the `source` of code cells changes, and every other byte stays. */
import type { LineRange } from "../../../styles/settings.js";
import { positionAt } from "../../../syntax/position.js";
import { applyEdits, type Edit } from "../../edits.js";
import { withoutByteOrderMark, withText } from "../../input.js";
import { splitLines, toCrlf, toLf, usesCrlf } from "../../line-endings.js";
import type { CodeFormatter, DocumentContainer } from "../container.js";
import { type Cell, juliaCellsOf, stringsOf } from "./cells.js";
import { stringAt } from "./json.js";
import { writeSource } from "./source.js";

/** Outputs, such as images, can make a notebook far larger than any code. */
export const MAX_NOTEBOOK_LENGTH = 256 * 1024 * 1024;

/** For the package manager, the shell, the help or a magic, after any comments. `;ls -l` is valid Julia too. */
export function isCommand(code: string): boolean {
  const first = code.split("\n").find((line) => !/^\s*(?:#|$)/.test(line));
  return /^\s*(?:[\];?%]|(?:julia|pkg|shell|help\?)>)/.test(first ?? "");
}

function formatCell(text: string, { source, code }: Cell, formatter: CodeFormatter): Edit[] {
  const formatted = code.trim() === "" || isCommand(code) ? null : formatter.format(toLf(code));
  if (formatted === null || formatted === toLf(code)) return [];
  const strings = stringsOf(source);
  const written = writeSource(text, source, usesCrlf(code) ? toCrlf(formatted) : formatted);
  return [{ start: strings[0].start, end: strings[strings.length - 1].end, text: written }];
}

/** The lines of the file on which the `source` of each cell is written. */
export function fileLinesOf(text: string, cells: readonly Cell[]): LineRange[] {
  let [line, lineEnd] = [1, text.indexOf("\n")];
  const lineAt = (offset: number): number => {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
    return line;
  };
  return cells.map(({ source }) => [lineAt(source.start), lineAt(source.end - 1)]);
}

/** `lines` are those of the file, and choose whole cells. */
function chosenCells(text: string, lines: readonly LineRange[] | null): Cell[] {
  const cells = juliaCellsOf(text) ?? [];
  if (!lines) return cells;
  const spans = fileLinesOf(text, cells);
  return cells.filter((_, i) => lines.some(([first, last]) => first <= spans[i][1] && last >= spans[i][0]));
}

export const jupyter: DocumentContainer = (notebook, settings, formatter) => {
  const formatCells = (text: string): string =>
    applyEdits(
      text,
      chosenCells(text, settings.lines).flatMap((cell) => formatCell(text, cell, formatter)),
    );
  return withText(notebook, formatCells, MAX_NOTEBOOK_LENGTH);
};

export interface ChangedCell {
  /** Counted from 1, among the cells of every type. */
  readonly number: number;
  readonly before: string;
  readonly after: string;
  /** Where a line of `before` is written in the notebook's file. Both count from 1. */
  fileLine(line: number): number;
}

/** The offset of the string that holds the start of a line of the cell. */
export function offsetOfLine({ source, code }: Cell, line: number): number {
  let skipped = splitLines(code)
    .slice(0, line - 1)
    .join("").length;
  const strings = stringsOf(source);
  return (strings.find((part) => (skipped -= stringAt(part)!.length) < 0) ?? strings[strings.length - 1])
    .start;
}

/** For showing what formatting did to a notebook, as code and not as JSON. */
export function changedCells(before: string, after: string): ChangedCell[] {
  const text = withoutByteOrderMark(before);
  const formatted = juliaCellsOf(withoutByteOrderMark(after)) ?? [];
  return (juliaCellsOf(text) ?? [])
    .map((cell, i) => ({
      number: cell.number,
      before: cell.code,
      after: formatted[i].code,
      fileLine: (line: number) => positionAt(text, offsetOfLine(cell, line)).line,
    }))
    .filter((cell) => cell.before !== cell.after);
}
