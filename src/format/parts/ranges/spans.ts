import { OptionError } from "../../../styles/option-error.js";
import type { LineRange } from "../../../styles/settings.js";

/** Lines counted from 0, without `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Sorts and merges ranges. The empty line after a final newline may be named, and selects nothing. */
export function spansOf(ranges: readonly LineRange[], text: string): Span[] {
  const lastAllowed = text.split("\n").length;
  const count = text === "" || text.endsWith("\n") ? lastAllowed - 1 : lastAllowed;
  const spans: Span[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (last > lastAllowed)
      throw new OptionError("lines", `lines ${first}:${last} go past the end of the text, at line ${count}`);
    const previous = spans.at(-1);
    const end = Math.min(last, count);
    if (previous && first - 1 <= previous.end)
      spans[spans.length - 1] = { start: previous.start, end: Math.max(previous.end, end) };
    else if (first <= count) spans.push({ start: first - 1, end });
  }
  return spans;
}
