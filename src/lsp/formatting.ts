import type { Range, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { formatText } from "../files/format-text.js";
import { formatCell } from "../format/format.js";
import type { LineRange, Options } from "../styles/settings.js";
import { positionAt } from "../syntax/position.js";
import type { Subject } from "./subject.js";
import { textChanges } from "./text-changes.js";

/** By way of offsets, since a lone CR ends a line for the protocol but not for Julia. */
function linesOf(document: TextDocument, range: Range): LineRange {
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)].sort((a, b) => a - b);
  const lineAt = (offset: number): number => positionAt(document.getText(), offset).line;
  // A selection of whole lines ends at the start of the next one, which is not part of it.
  return [lineAt(start), lineAt(Math.max(start, end - 1))];
}

function formatted({ document, language, isCell }: Subject, options: Options): string {
  const text = document.getText();
  if (!isCell) return formatText(text, language, options);
  const output = language === "julia" ? formatCell(text, options) : formatText(text, language, options);
  // In a cell, a final newline shows as an empty line.
  return text.endsWith("\n") ? output : output.replace(/\r?\n$/, "");
}

/** For the whole document, or for the lines that `ranges` touch. Throws what `format` does. */
export function formattingEdits(subject: Subject, options: Options, ranges?: readonly Range[]): TextEdit[] {
  const { document } = subject;
  const lines = ranges?.map((range) => linesOf(document, range));
  if (lines?.length === 0) return [];
  return textChanges(document.getText(), formatted(subject, { ...options, lines })).map(
    ({ start, end, text }) => ({
      range: { start: document.positionAt(start), end: document.positionAt(end) },
      newText: text,
    }),
  );
}

/**
 * Neovim writes a final newline of its own, so one that an edit adds would become an empty line. It merges
 * the two if the edit ends past the last line.
 */
export function forNeovim(edits: readonly TextEdit[], document: TextDocument): TextEdit[] {
  const text = document.getText();
  return edits.map(({ range, newText }) => {
    const addsFinalNewline =
      newText.endsWith("\n") && document.offsetAt(range.end) === text.length && !text.endsWith("\n");
    const end = addsFinalNewline ? { line: document.lineCount, character: 0 } : range.end;
    return { range: { start: range.start, end }, newText };
  });
}
