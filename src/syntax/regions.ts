/** Stretches of a text, such as nodes, and searches among those that are in order. */

/** The stretch between two offsets. */
export interface Region {
  readonly start: number;
  readonly end: number;
}

/** The index of the first item that passes a test, which all later ones pass too. With none, the length. */
export function firstIndex<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

export const firstEndingAfter = (regions: readonly Region[], offset: number): number =>
  firstIndex(regions, ({ end }) => end > offset);

/** Those that lie in no other, in the order of the text. */
export function outermost<Part extends Region>(regions: readonly Part[]): Part[] {
  const kept: Part[] = [];
  for (const region of regions.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (region.start >= (kept.at(-1)?.end ?? 0)) kept.push(region);
  }
  return kept;
}
