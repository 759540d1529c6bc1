import type { Region } from "../syntax/regions.js";

/** New text for a region. */
export interface Edit extends Region {
  readonly text: string;
}

/** The edits are in order and do not overlap. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let from = 0;
  for (const { start, end, text } of edits) {
    result += source.slice(from, start) + text;
    from = end;
  }
  return result + source.slice(from);
}
