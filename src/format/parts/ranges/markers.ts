/** The comment lines that stand around each range while the whole text is formatted. */
import { applyEdits, type Edit } from "../../edits.js";
import { splitLines } from "../../line-endings.js";
import type { Source } from "./source.js";
import type { Span } from "./spans.js";

/** A comment that is nowhere in the text. */
export function markerFor(text: string): string {
  let number = 0;
  for (const [, used] of text.matchAll(/# range boundary (\d{1,9})\./g))
    number = Math.max(number, Number(used) + 1);
  return `# range boundary ${number}.`;
}

/** The text with markers, and with the edits that lie inside a span. Its two ends need no marker. */
export function mark(source: Source, spans: readonly Span[], marker: string, edits: readonly Edit[]): string {
  const { lineStarts, lines, tree } = source;
  const markerAt = (line: number): Edit[] =>
    line > 0 && line < lines.length
      ? [{ start: lineStarts[line], end: lineStarts[line], text: `${marker}\n` }]
      : [];
  const all = spans.flatMap(({ start, end }) => [
    ...markerAt(start),
    ...edits.filter((edit) => edit.start >= lineStarts[start] && edit.end <= lineStarts[end]),
    ...markerAt(end),
  ]);
  return applyEdits(tree.text, all);
}

/** The formatted text of each span, or null if a marker did not stay on a line of its own. */
export function takeMarked(
  formatted: string,
  source: Source,
  spans: readonly Span[],
  marker: string,
): string[] | null {
  const pieces = [""];
  for (const line of splitLines(formatted)) {
    if (line.trim() === marker) pieces.push("");
    else pieces[pieces.length - 1] += line;
  }
  if (spans[0].start === 0) pieces.unshift("");
  if (spans[spans.length - 1].end === source.lines.length) pieces.push("");
  return pieces.length === 2 * spans.length + 1 ? pieces.filter((_, i) => i % 2 === 1) : null;
}
