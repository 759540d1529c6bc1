import { type Diagnostic, DiagnosticSeverity, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { withoutByteOrderMark } from "../format/input.js";
import { LimitError } from "../syntax/limits.js";
import { parse } from "../syntax/tree.js";

const SOURCE = "jlformat";

/** A file with more mistakes than this is probably not Julia, and the rest would only be noise. */
const MAX_DIAGNOSTICS = 50;

export function syntaxDiagnostics(document: TextDocument): Diagnostic[] {
  const code = withoutByteOrderMark(document.getText());
  const shift = document.getText().length - code.length;
  try {
    return parse(code)
      .diagnostics.slice(0, MAX_DIAGNOSTICS)
      .map(({ message, start, end }) => ({
        range: { start: document.positionAt(start + shift), end: document.positionAt(end + shift) },
        severity: DiagnosticSeverity.Error,
        source: SOURCE,
        message,
      }));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    // Julia may well accept the code, so this is only a warning.
    const range = Range.create(error.line - 1, 0, error.line - 1, 0);
    return [{ range, severity: DiagnosticSeverity.Warning, source: SOURCE, message: error.message }];
  }
}
