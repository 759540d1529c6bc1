/**
 * What a stretch of a document puts on the current line: a distance, which stops where the line ends, and a
 * few facts. The two are packed in one number, so that measuring allocates nothing.
 */
export type Extent = number;

export enum Fact {
  None = 0,
  EndsLine = 1,
  /** It holds a group that must break. */
  Forced = 2,
  Trails = 4,
  Flushes = 8,
  /** A `flushTrailing` follows a `trailing` in it. */
  FlushesOwn = 16,
  /** Its last column is the space of a `looseLine`. */
  EndsLoosely = 32,
  /** It depends on whether a named group is broken. */
  Varies = 64,
  All = 127,
  /** What one column adds to an extent. */
  Column = 128,
}

export const extent = (distance: number, facts: Fact): Extent => distance * Fact.Column + facts;

export const distanceOf = (whole: Extent): number => (whole - (whole & Fact.All)) / Fact.Column;

export function followedBy(first: Extent, second: Extent): Extent {
  const firstFacts = first & Fact.All;
  if (firstFacts === Fact.None) return first + second;
  if (firstFacts & Fact.EndsLine) return first;
  let added = firstFacts;
  if (firstFacts & Fact.Trails && second & Fact.Flushes) added |= Fact.FlushesOwn;
  if (second >= Fact.Column) added &= ~Fact.EndsLoosely;
  return first - firstFacts + second + (added & ~second);
}

/** Whether it can be printed in `room` columns with no new line for the sake of trailing text. */
export function fitsIn(whole: Extent, room: number, isTextWaiting: boolean): boolean {
  if (whole & (isTextWaiting ? Fact.Flushes : Fact.FlushesOwn)) return false;
  return distanceOf(whole) - (whole & Fact.EndsLoosely ? 1 : 0) <= room;
}
