/** The only inline markup that changes: code and math between backticks. Julia takes an even run for math. */
import { isBlank, trim } from "./block.js";

export interface CodeSpan {
  readonly start: number;
  readonly end: number;
  readonly ticks: number;
}

/** A span ends at the next run of exactly as many backticks. */
export function codeSpansOf(text: string): CodeSpan[] {
  const runs = Array.from(text.matchAll(/`+/g));
  const laterRuns = new Map<number, number[]>();
  for (const run of runs.toReversed()) {
    const starts = laterRuns.get(run[0].length);
    if (starts) starts.push(run.index);
    else laterRuns.set(run[0].length, [run.index]);
  }
  const spans: CodeSpan[] = [];
  for (const { index: start, 0: run } of runs) {
    const later = laterRuns.get(run.length) ?? [];
    later.pop();
    const closing = later.at(-1);
    if (closing === undefined || start < (spans.at(-1)?.end ?? 0) || text[start - 1] === "\\") continue;
    spans.push({ start, end: closing + run.length, ticks: run.length });
  }
  return spans;
}

function writeSpan(written: string, ticks: number): string {
  const content = written.slice(ticks, -ticks).replace(/\n[ \t]*/g, " ");
  // Julia and CommonMark read a backtick inside differently, and a `\` may join lines in a docstring.
  if (content.includes("`") || isBlank(content) || written.includes("\\\n")) return written;
  const isMath = ticks % 2 === 0;
  const isPadded = /^ [^ ]/.test(content) && /[^ ] $/.test(content);
  const inner = isMath || isPadded ? trim(content) : content;
  const delimiter = isMath ? "``" : "`";
  return inner.endsWith("\\") ? written : delimiter + inner + delimiter;
}

/** Puts each span on one line, without padding and between as few backticks as it needs. */
export function writeInline(text: string): string {
  const spans = codeSpansOf(text);
  const outside = spans.map(({ start }, i) => text.slice(spans[i - 1]?.end ?? 0, start));
  // Fewer backticks could pair with a stray one.
  if (outside.some((part) => part.includes("`"))) return text;
  const parts = spans.map(
    ({ start, end, ticks }, i) => outside[i] + writeSpan(text.slice(start, end), ticks),
  );
  return parts.join("") + text.slice(spans.at(-1)?.end ?? 0);
}
