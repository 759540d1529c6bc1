import { ParseError, SourceError } from "../format/errors.js";
import { withoutByteOrderMark } from "../format/input.js";
import type { Options } from "../styles/settings.js";
import { positionAt } from "../syntax/position.js";
import { parse } from "../syntax/tree.js";
import { decodeSource } from "./decode.js";
import { FileError, type Problem, toProblem } from "./errors.js";
import { formatText } from "./format-text.js";
import type { Language } from "./language.js";
import { cellWarnings } from "./notebook.js";
import { readBytes } from "./read.js";

/** One file to format. Plain data, like its outcome, so that any thread can take it. */
export interface Job {
  readonly path: string;
  readonly language: Language;
  readonly options: Options;
  /** When the outcome is to carry the texts. */
  readonly keep: "always" | "changed" | "never";
  /** For a file that was found in a folder, of which nobody asks why it is skipped. */
  readonly isFromWalk?: boolean;
}

export interface Outcome {
  readonly status: "unchanged" | "changed" | "skipped" | "error";
  readonly errors: readonly Problem[];
  /** Those about the file's content. */
  readonly warnings?: readonly Problem[];
  readonly text?: Texts;
}

export interface Texts {
  readonly language: Language;
  readonly original: string;
  readonly formatted: string;
}

const MAX_SYNTAX_ERRORS = 10;

/** A `ParseError` tells only of the first mistake. */
function syntaxErrors(text: string, path: string): Problem[] {
  const code = withoutByteOrderMark(text);
  return parse(code)
    .diagnostics.slice(0, MAX_SYNTAX_ERRORS)
    .map(({ message, start }) => ({ name: "ParseError", path, message, ...positionAt(code, start) }));
}

export function failure(error: unknown, path: string): Outcome {
  return { status: "error", errors: [toProblem(error, path)] };
}

/** Throws what `format` throws. */
export function formatContent({ path, language, options, keep, isFromWalk }: Job, original: string): Outcome {
  const warnings = language === "notebook" ? cellWarnings(original, path, options.lines) : [];
  if (!warnings) {
    const warning = { name: "Warning", path, message: "skipped: the notebook's kernel is not Julia" };
    return { status: "skipped", errors: [], warnings: isFromWalk ? [] : [warning] };
  }
  const formatted = formatText(original, language, options);
  const status = formatted === original ? "unchanged" : "changed";
  const isKept = keep === "always" || keep === status;
  return { status, errors: [], warnings, ...(isKept && { text: { language, original, formatted } }) };
}

/** Never throws and never writes. `bytes` stands in for the file's content. */
export function runJob(job: Job, bytes?: Buffer): Outcome {
  const { path, language } = job;
  let original = "";
  try {
    original = decodeSource(bytes ?? readBytes(path), path);
    return formatContent(job, original);
  } catch (error) {
    if (error instanceof SourceError && original.includes("\r") && !original.includes("\n")) {
      const reason =
        "its lines end in a bare CR, which Julia does not take for a line break. Save it with LF or CRLF";
      return failure(new FileError(path, reason, { line: 1 }), path);
    }
    const errors = error instanceof ParseError && language === "julia" ? syntaxErrors(original, path) : [];
    return errors.length > 1 ? { status: "error", errors } : failure(error, path);
  }
}
