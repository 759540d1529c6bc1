import { diffArrays } from "diff";

/** The lines `[oldStart, oldEnd)` become the lines `[newStart, newEnd)`, counted from 0. */
export interface LineChange {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The search takes time quadratic in the number of edits. Past this many, it is done in halves. */
const MAX_EDITS = 1000;

/** Pairs up equal lines, given by their indices, in order. */
function* matches(
  before: readonly string[],
  after: readonly string[],
  olds: number[],
  news: number[],
): Generator<readonly [number, number]> {
  const parts = diffArrays(
    olds.map((index) => before[index]),
    news.map((index) => after[index]),
    { maxEditLength: MAX_EDITS },
  );
  if (!parts) {
    const [oldHalf, newHalf] = [olds.length >> 1, news.length >> 1];
    yield* matches(before, after, olds.slice(0, oldHalf), news.slice(0, newHalf));
    yield* matches(before, after, olds.slice(oldHalf), news.slice(newHalf));
    return;
  }
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (added) newAt += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) yield [olds[oldAt++], news[newAt++]];
  }
}

/** A line that the other side lacks cannot match. Most reformatted lines are such, so the search stays small. */
function sharedIndices(lines: readonly string[], others: readonly string[]): number[] {
  const known = new Set(others);
  return lines.flatMap((line, index) => (known.has(line) ? [index] : []));
}

/** The lines are given with their endings, so that a change of ending is a change. */
export function lineChanges(before: readonly string[], after: readonly string[]): LineChange[] {
  const pairs = [...matches(before, after, sharedIndices(before, after), sharedIndices(after, before))];
  const changes: LineChange[] = [];
  let [oldStart, newStart] = [0, 0];
  for (const [oldEnd, newEnd] of [...pairs, [before.length, after.length]]) {
    if (oldEnd > oldStart || newEnd > newStart) changes.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
  return changes;
}
