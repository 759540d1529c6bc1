/** `#! format: off` and `#! format: on`. The whole text is formatted, and then the regions are put back. */
import { triviaOf } from "../../syntax/gap.js";
import { gapStart } from "../../syntax/node.js";
import { forEachToken } from "../../syntax/queries.js";
import type { Region } from "../../syntax/regions.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { applyEdits } from "../edits.js";

const MARKER_LINE = /^[ \t]*#![ \t]*format[ \t]*:[ \t]*(off|on)[ \t]*$/gm;

/** Markers by their number among all lines that look like one. `on` is null if the region never ends. */
interface MarkerPair {
  readonly off: number;
  readonly on: number | null;
}

/** Where each `#` comment starts. A line in a string can look like a marker too. */
function lineCommentStarts(tree: SyntaxTree): Set<number> {
  const starts = new Set<number>();
  forEachToken(tree.root, (token) => {
    if (!token.gap.hasLineComment) return;
    let offset = gapStart(token);
    for (const piece of triviaOf(token.gap)) {
      if (piece.type === "line-comment") starts.add(offset);
      offset += piece.text.length;
    }
  });
  return starts;
}

function pairMarkers(tree: SyntaxTree, markers: readonly RegExpExecArray[]): MarkerPair[] {
  const comments = lineCommentStarts(tree);
  const regions: MarkerPair[] = [];
  let off: number | null = null;
  for (const [i, marker] of markers.entries()) {
    if (!comments.has(marker.index + marker[0].indexOf("#"))) continue;
    if (marker[1] === "off") {
      off ??= i;
    } else if (off !== null) {
      regions.push({ off, on: i });
      off = null;
    }
  }
  if (off !== null) regions.push({ off, on: null });
  return regions;
}

const markerLinesOf = (text: string): RegExpExecArray[] => Array.from(text.matchAll(MARKER_LINE));

/** Copies the input's regions, marker lines included, over the same regions of the formatted text. */
export function restoreOffRegions(input: SyntaxTree, formatted: string): string {
  if (!input.text.includes("#!") || formatted === input.text) return formatted;
  const before = markerLinesOf(input.text);
  const regions = before.length > 0 ? pairMarkers(input, before) : [];
  if (regions.length === 0) return formatted;
  const after = markerLinesOf(formatted);
  // A trailing comment that looked like a marker has moved to its own line, so the regions cannot be matched.
  if (after.length !== before.length) return input.text;
  const endOf = (marker: RegExpExecArray): number => marker.index + marker[0].length;
  const edits = regions.map(({ off, on }) => ({
    start: after[off].index,
    end: on === null ? formatted.length : endOf(after[on]),
    text: input.text.slice(before[off].index, on === null ? undefined : endOf(before[on])),
  }));
  return applyEdits(formatted, edits);
}

export function findOffRegions(tree: SyntaxTree): Region[] {
  const markers = tree.text.includes("#!") ? markerLinesOf(tree.text) : [];
  if (markers.length === 0) return [];
  return pairMarkers(tree, markers).map(({ off, on }) => ({
    start: markers[off].index,
    end: on === null ? Infinity : markers[on].index,
  }));
}
