import type { Region } from "../../../syntax/regions.js";
/** The lines that start or end with a marker. Literate finds them in the text, without parsing it. */

const MARKER = /#(?:!?(?:md|nb|jl)|src|[ \t]*hide)(?!\S)/i;
export const MARKED_LINE = new RegExp(`^[ \\t]*${MARKER.source}|${MARKER.source}[ \\t]*$`, "i");

const MARKER_HERE = new RegExp(MARKER, "iy");

/** Every file is asked this, and `indexOf` finds a `#` much sooner than a pattern does. */
export function hasMarker(text: string): boolean {
  for (let at = text.indexOf("#"); at >= 0; at = text.indexOf("#", at + 1)) {
    MARKER_HERE.lastIndex = at;
    if (MARKER_HERE.test(text)) return true;
  }
  return false;
}

/** What a rewrite may add or respell within a line. */
const INCIDENTAL = /\b(?:return(?: nothing)?|in|import|using \w+(?=:))\b|::Any\b/g;
const NUMBER = /(?<![\p{L}\p{N}_])\.?\d(?:[\d_.]|[ef][-+]?\d)*(?:[xob][\da-f_]+)?/giu;

interface MarkedLine extends Region {
  /** Its names and literals, and the brackets that it opens or closes for other lines. */
  readonly code: string;
}

function codeOf(line: string): string {
  const words = line
    .replace(INCIDENTAL, "")
    .replace(NUMBER, "0")
    .replace(/[^\p{L}\p{N}"'`]/gu, "");
  let [opened, closed] = [0, 0];
  for (const [bracket] of line.matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(bracket)) opened++;
    else if (opened > 0) opened--;
    else closed++;
  }
  return `${closed} ${words} ${opened}`;
}

function markedLinesOf(text: string): MarkedLine[] {
  const marked: MarkedLine[] = [];
  let start = 0;
  for (const line of text.split("\n")) {
    if (line.includes("#") && MARKED_LINE.test(line))
      marked.push({ start, end: start + line.length, code: codeOf(line) });
    start += line.length + 1;
  }
  return marked;
}

/** The marked lines of `before` that have other code in `after`. Comments keep their order, so they pair up. */
export function disturbedLines(before: string, after: string): MarkedLine[] {
  const [olds, news] = [markedLinesOf(before), markedLinesOf(after)];
  return olds.filter(({ code }, i) => olds.length !== news.length || code !== news[i].code);
}
