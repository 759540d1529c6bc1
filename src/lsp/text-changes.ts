/**
 * The small changes that turn a text into its formatted form. Formatting keeps nearly every word, so the two
 * texts are walked side by side in linear time, and a search starts only where their words differ.
 */
import { diffArrays } from "diff";
import type { Edit } from "../format/edits.js";

/** This many equal words in a row show that the texts are in step again. */
const ANCHOR_LENGTH = 4;
/** The most words, of both texts together, that one search passes over. */
const MAX_SKIPPED = 200;

/** Each piece is a word or a sign with the space before it. The last is the space at the end, maybe empty. */
function piecesOf(text: string): string[] {
  const code = text.trimEnd();
  const pieces: string[] = code.match(/\s*(?:\w+|\S)/gu) ?? [];
  pieces.push(text.slice(code.length));
  return pieces;
}

const isSameWord = (a: string, b: string): boolean => a === b || a.trimStart() === b.trimStart();
const spaceOf = (piece: string): string => piece.slice(0, piece.length - piece.trimStart().length);

/** No position can point into a CRLF or into an emoji. */
function splitsPair(text: string, offset: number): boolean {
  return text.startsWith("\r\n", offset - 1) ? offset > 0 : (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/** Takes the old text from start to end, and notes what becomes of it. */
class ChangeList {
  readonly changes: Edit[] = [];
  private offset = 0;
  private removed = "";
  private added = "";

  remove(piece: string): void {
    this.removed += piece;
  }

  add(piece: string): void {
    this.added += piece;
  }

  /** For two pieces with the same word. */
  keep(old: string, fresh: string): void {
    if (old === fresh && !this.removed && !this.added) {
      this.offset += old.length;
      return;
    }
    const [removed, added] = [this.removed + spaceOf(old), this.added + spaceOf(fresh)];
    this.removed = this.added = "";
    // Indentation is a change of its own, so that a cursor in it stays on its line.
    const [oldCut, newCut] = [removed.lastIndexOf("\n") + 1, added.lastIndexOf("\n") + 1];
    if (oldCut > 0 && newCut > 0) {
      this.replace(removed.slice(0, oldCut), added.slice(0, newCut));
      this.replace(removed.slice(oldCut), added.slice(newCut));
    } else {
      this.replace(removed, added);
    }
    this.offset += old.trimStart().length;
  }

  private replace(old: string, fresh: string): void {
    const shortest = Math.min(old.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < shortest && old[head] === fresh[head]) head++;
    if (splitsPair(old, head) || splitsPair(fresh, head)) head--;
    while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
    if (splitsPair(old, old.length - tail) || splitsPair(fresh, fresh.length - tail)) tail--;

    const [start, end] = [this.offset + head, this.offset + old.length - tail];
    const text = fresh.slice(head, fresh.length - tail);
    this.offset += old.length;
    if (old === fresh) return;
    // Editors disagree on the order of changes that touch, so those become one.
    const last = this.changes.at(-1)?.end === start ? this.changes.pop() : undefined;
    this.changes.push({ start: last?.start ?? start, end, text: (last?.text ?? "") + text });
  }
}

function isAnchor(olds: readonly string[], news: readonly string[], oldAt: number, newAt: number): boolean {
  if (oldAt >= olds.length || newAt >= news.length) return false;
  for (let step = 0; step < ANCHOR_LENGTH && oldAt + step < olds.length; step++) {
    if (!isSameWord(olds[oldAt + step], news[newAt + step])) return false;
  }
  return true;
}

/** The nearest place at which the texts are in step again, or else one a fixed way further on. */
function findAnchor(
  olds: readonly string[],
  news: readonly string[],
  oldAt: number,
  newAt: number,
): [oldAt: number, newAt: number] {
  for (let skipped = 1; skipped <= MAX_SKIPPED; skipped++) {
    for (let ofOld = 0; ofOld <= skipped; ofOld++) {
      const ofNew = skipped - ofOld;
      if (isAnchor(olds, news, oldAt + ofOld, newAt + ofNew)) return [oldAt + ofOld, newAt + ofNew];
    }
  }
  const half = MAX_SKIPPED / 2;
  return [Math.min(oldAt + half, olds.length - 1), Math.min(newAt + half, news.length - 1)];
}

/** Between two anchors, single words may still be shared: `where T` and `where {T}`. */
function compareStretch(olds: string[], news: string[], list: ChangeList): void {
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of diffArrays(olds, news, { comparator: isSameWord })) {
    for (let left = count; left > 0; left--) {
      if (added) list.add(news[newAt++]);
      else if (removed) list.remove(olds[oldAt++]);
      else list.keep(olds[oldAt++], news[newAt++]);
    }
  }
}

/** In order, and never touching each other. */
export function textChanges(before: string, after: string): Edit[] {
  if (before === after) return [];
  const [olds, news] = [piecesOf(before), piecesOf(after)];
  const list = new ChangeList();
  let [oldAt, newAt] = [0, 0];
  while (oldAt < olds.length) {
    if (isSameWord(olds[oldAt], news[newAt])) {
      list.keep(olds[oldAt++], news[newAt++]);
    } else {
      const [oldEnd, newEnd] = findAnchor(olds, news, oldAt, newAt);
      compareStretch(olds.slice(oldAt, oldEnd), news.slice(newAt, newEnd), list);
      [oldAt, newAt] = [oldEnd, newEnd];
    }
  }
  return list.changes;
}
