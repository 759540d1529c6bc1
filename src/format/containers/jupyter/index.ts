/** Jupyter notebooks. Only the `source` of code cells changes, and every other byte stays. */
import { OptionError } from "../../../styles/option-error.js";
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
function isCommand(code: string): boolean {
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

export const jupyter: DocumentContainer = (notebook, settings, formatter) => {
  if (settings.lines) throw new OptionError("lines", "lines cannot be chosen in a Jupyter notebook");
  const formatCells = (text: string): string =>
    applyEdits(text, juliaCellsOf(text)?.flatMap((cell) => formatCell(text, cell, formatter)) ?? []);
  return withText(notebook, formatCells);
};

export const isJuliaNotebook = (text: string): boolean => juliaCellsOf(withoutByteOrderMark(text)) !== null;

export interface ChangedCell {
  /** Counted from 1, among the cells of every type. */
  readonly number: number;
  readonly before: string;
  readonly after: string;
  /** Where a line of `before` is written in the notebook's file. Both count from 1. */
  fileLine(line: number): number;
}

/** The offset of the string that holds the start of a line of the cell. */
function offsetOfLine({ source, code }: Cell, line: number): number {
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
