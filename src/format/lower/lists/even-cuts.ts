/** Cuts a row of pieces into lines that are as alike in width as can be. */

/** For each `k` up to `lines` and each start, the least widest line when the rest is cut into `k` lines. */
function leastWidest(
  offsets: readonly number[],
  lines: number,
  narrowest: number,
  widest: number,
): Float64Array[] {
  const count = offsets.length - 1;
  const table = [new Float64Array(count + 1).fill(Infinity).fill(0, count)];
  for (let k = 1; k <= lines; k++) {
    const row = new Float64Array(count + 1).fill(Infinity);
    // Only starts that leave room for `k` lines after them, and the others before them, can be reached.
    for (
      let start = count - k;
      start >= lines - k && offsets[count] - offsets[start] <= k * widest;
      start--
    ) {
      if (offsets[start] > (lines - k) * widest) continue;
      for (let end = start + 1; end <= count && offsets[end] - offsets[start] <= widest; end++) {
        const width = offsets[end] - offsets[start];
        if (width >= narrowest) row[start] = Math.min(row[start], Math.max(width, table[k - 1][end]));
      }
    }
    table.push(row);
  }
  return table;
}

/** The first piece of each later line, taking the shortest first line that the table allows, and so on. */
function earliestCuts(
  offsets: readonly number[],
  table: readonly Float64Array[],
  narrowest: number,
): number[] {
  const widest = table[table.length - 1][0];
  const cuts: number[] = [];
  for (let k = table.length - 1, start = 0; k > 1; k--) {
    let end = start + 1;
    while (offsets[end] - offsets[start] < narrowest || table[k - 1][end] > widest) end++;
    cuts.push((start = end));
  }
  return cuts;
}

function comesFirst(cuts: readonly number[], other: readonly number[]): boolean {
  const at = cuts.findIndex((cut, i) => cut !== other[i]);
  return at >= 0 && cuts[at] < other[at];
}

/** The cuts into exactly `lines` lines with the least difference between the widest and the narrowest. */
function evenestCuts(
  offsets: readonly number[],
  lines: number,
  limit: number,
): { cuts: number[]; widest: number } | null {
  const average = offsets[offsets.length - 1] / lines;
  let best: { cuts: number[]; widest: number } | null = null;
  let bestSpread = Infinity;
  for (
    let narrowest = Math.floor(average);
    narrowest >= 0 && average - narrowest <= bestSpread;
    narrowest--
  ) {
    const table = leastWidest(offsets, lines, narrowest, Math.min(limit, narrowest + bestSpread));
    const widest = table[lines][0];
    if (widest === Infinity) continue;
    const cuts = earliestCuts(offsets, table, narrowest);
    if (best === null || widest - narrowest < bestSpread || comesFirst(cuts, best.cuts))
      best = { cuts, widest };
    bestSpread = widest - narrowest;
  }
  return best;
}

/** The fewest lines that the pieces take when each line is filled. Infinite if a piece is too wide alone. */
function fewestLines(widths: readonly number[], room: number): number {
  let lines = 1;
  let used = 0;
  for (const width of widths) {
    if (width > room) return Infinity;
    if (used + width > room) [lines, used] = [lines + 1, 0];
    used += width;
  }
  return lines;
}

/**
 * The pieces that start a new line: the evenest cut into the fewest lines whose evenest cut fits in
 * `room`. Cuts are compared among all that fit in `limit`. Failing that, each piece gets its own line.
 */
export function evenCuts(widths: readonly number[], room: number, limit: number): number[] {
  const offsets = [0];
  for (const width of widths) offsets.push(offsets[offsets.length - 1] + width);
  for (let lines = fewestLines(widths, room); lines < widths.length; lines++) {
    const best = evenestCuts(offsets, lines, limit);
    if (best !== null && best.widest <= room) return best.cuts;
  }
  return widths.map((_, i) => i).slice(1);
}
