import { resolve } from "node:path";
import type { Problem } from "../files/errors.js";
import { realPath, slashedRelative } from "../files/paths.js";
import { splitLines } from "../format/line-endings.js";
import { lineChanges } from "./line-changes.js";
import type { Piece } from "./pieces.js";

const MAX_SHOWN_LINES = 30;

type Properties = Readonly<Record<string, string | number | undefined>>;

/** One of GitHub's workflow commands. Escaping keeps a user's text from ending it or starting another. */
function command(
  level: "error" | "warning",
  path: string | undefined,
  place: Properties,
  message: string,
): string {
  const file = path && slashedRelative(realPath(process.env.GITHUB_WORKSPACE ?? "."), resolve(path));
  const properties = Object.entries({ file, ...place, title: "jlformat" })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${level} ${properties.join(",")}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

export function annotateProblem({ name, path, line, column, message }: Problem): string {
  return command(name === "Warning" ? "warning" : "error", path, { line, col: column }, message);
}

/** An annotation for each run of lines that formatting changes, with what should stand there. */
export function annotateChanges(path: string, { original, formatted, cell }: Piece): string {
  const [before, after] = [splitLines(original), splitLines(formatted)];
  const annotations = lineChanges(before, after).map(({ oldStart, oldEnd, newStart, newEnd }) => {
    const line = Math.max(1, Math.min(oldStart + 1, before.length));
    const lines = after.slice(newStart, Math.min(newEnd, newStart + MAX_SHOWN_LINES));
    const shown = lines.join("").replace(/\r?\n$/, "") + (lines.length < newEnd - newStart ? "\n…" : "");
    const advice =
      lines.length === 0 ? "Remove these lines." : `${oldStart === oldEnd ? "Insert" : "Write"}:\n${shown}`;
    const [first, last] = [line, Math.max(line, oldEnd)].map((number) => cell?.fileLine(number) ?? number);
    const verdict = cell ? `Cell ${cell.number}, line ${line} is not formatted.` : "Not formatted.";
    return command("error", path, { line: first, endLine: last }, `${verdict} ${advice}`);
  });
  return annotations.join("");
}
