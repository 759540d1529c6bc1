/**
 * Literate.jl and Documenter drop or hide each line that has a marker like `#src` or `#hide`, so no code may
 * move on to or off such a line. Where some would, the statement around that line keeps its line breaks.
 */
import type { Settings } from "../../styles/settings.js";
import { Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import { reparse, type SyntaxTree } from "../../syntax/tree.js";
import { applyEdits, type Region } from "../edits.js";
import { markerFor } from "../parts/ranges/markers.js";
import type { LayOut, ScriptContainer } from "./container.js";

const MARKER = /#(?:!?(?:md|nb|jl)|src|[ \t]*hide)(?!\S)/i;
const MARKED_LINE = new RegExp(`^[ \\t]*${MARKER.source}|${MARKER.source}[ \\t]*$`, "i");

/** What a rewrite may add or respell within a line. */
const INCIDENTAL = /\b(?:return(?: nothing)?|in|import|using \w+(?=:))\b|::Any\b/g;
const NUMBER = /(?<![\p{L}\p{N}_])\.?\d(?:[\d_.]|[ef][-+]?\d)*(?:[xob][\da-f_]+)?/giu;

const WIDER_THAN_ANY_LINE = 1e6;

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
function disturbedLines(before: string, after: string): MarkedLine[] {
  const [olds, news] = [markedLinesOf(before), markedLinesOf(after)];
  return olds.filter(({ code }, i) => olds.length !== news.length || code !== news[i].code);
}

/** The index of the first child that ends after an offset. */
function childAt({ children }: SyntaxNode, offset: number): number {
  let [low, high] = [0, children.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (children[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

interface Statements extends Region {
  /** Whether a string or a comment in them spans lines, which must then keep their indentation. */
  readonly holdsText: boolean;
}

/** The whole lines of a block's statements that touch a line, if nothing else is on them. */
function statementsAt(text: string, block: SyntaxNode, line: Region): Statements | null {
  const { children } = block;
  let first = childAt(block, line.start);
  if (!(children[first]?.start < line.end)) return null;
  let last = first;
  while (first > 0 && children[first].gap.newlines === 0) first--;
  while (children[last + 1]?.gap.newlines === 0 && children[last + 1].kind !== Kind.EndOfFile) last++;
  const start = text.lastIndexOf("\n", children[first].start) + 1;
  const end = text.indexOf("\n", children[last].end) + 1 || text.length;
  const around = text.slice(start, children[first].start) + text.slice(children[last].end, end);
  const holdsText = children.slice(first, last + 1).some(({ flags }) => flags & Flag.LineBreakInText);
  return block.kind === Kind.Toplevel || /^\s*(?:#(?!=)[^\n]*\n?)?$/.test(around)
    ? { start, end, holdsText }
    : null;
}

/** The innermost statements that cover a line. */
function statementsAround({ text, root }: SyntaxTree, line: Region): Statements[] {
  let found: Statements | null = null;
  for (let node: SyntaxNode | undefined = root; node; node = node.children[childAt(node, line.start)]) {
    if (node.kind === Kind.Toplevel || node.kind === Kind.Block)
      found = statementsAt(text, node, line) ?? found;
  }
  return found ? [found] : [];
}

function outermost(regions: readonly Statements[]): Statements[] {
  let end = 0;
  return regions
    .toSorted((a, b) => a.start - b.start || b.end - a.end)
    .filter((region) => region.start >= end && (end = region.end) > 0);
}

const indentationOf = (text: string): string => /^[ \t]*/.exec(text)![0];

/** The statements as they are laid out with no margin, if that keeps their lines, or else as they were written. */
function mend(written: string, unbroken: string, holdsText: boolean): string {
  const isSameLines = written.trimEnd().split("\n").length === unbroken.trimEnd().split("\n").length;
  if (isSameLines && disturbedLines(written, unbroken).length === 0) return unbroken;
  const lines = written.endsWith("\n") ? written : `${written}\n`;
  return holdsText
    ? lines
    : lines.replace(new RegExp(`^${indentationOf(written)}(?=.)`, "gm"), indentationOf(unbroken));
}

/** Lays the text out with a comment line before and after each region, and replaces what is between those. */
function layOutAround(
  tree: SyntaxTree,
  regions: readonly Statements[],
  settings: Settings,
  layOut: LayOut,
): string | null {
  const { text } = tree;
  const marker = markerFor(text);
  const edits = regions.map(({ start, end }) => ({
    start,
    end,
    text: `${marker}\n${text.slice(start, end).replace(/\n$/, "")}\n${marker}\n`,
  }));
  const marked = reparse(applyEdits(text, edits));
  if (marked.diagnostics.length > 0) return null;
  const markerLine = new RegExp(`^[ \\t]*${marker}$\\n?`, "m");
  const pieces = layOut(marked, settings).split(markerLine);
  const unbroken = layOut(marked, { ...settings, margin: WIDER_THAN_ANY_LINE }).split(markerLine);
  if (pieces.length !== 2 * regions.length + 1 || unbroken.length !== pieces.length) return null;
  for (const [i, { start, end, holdsText }] of regions.entries())
    pieces[2 * i + 1] = mend(text.slice(start, end), unbroken[2 * i + 1], holdsText);
  const result = pieces.join("");
  return text.endsWith("\n") || settings.whole_file ? result : result.replace(/\n$/, "");
}

export const literate: ScriptContainer = {
  recognizes: (text) => MARKER.test(text),
  layOut(tree, settings, layOut) {
    let output: string | null = layOut(tree, settings);
    let regions: Statements[] = [];
    // The comment lines can change the layout near them, and so disturb another marked line.
    for (let tries = 0; output !== null && tries < 3; tries++) {
      const disturbed = output === tree.text ? [] : disturbedLines(tree.text, output);
      if (disturbed.length === 0) return output;
      regions = outermost([...regions, ...disturbed.flatMap((line) => statementsAround(tree, line))]);
      output = layOutAround(tree, regions, settings, layOut);
    }
    return tree.text;
  },
};
