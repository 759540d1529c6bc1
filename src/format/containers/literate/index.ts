/**
 * Literate.jl and Documenter drop or hide each line that has a marker like `#src` or `#hide`, so no code may
 * move on to or off such a line. Where some would, the statement around that line keeps its line breaks.
 */
import type { Settings } from "../../../styles/settings.js";
import { outermost } from "../../../syntax/regions.js";
import { reparse, type SyntaxTree } from "../../../syntax/tree.js";
import { applyEdits } from "../../edits.js";
import { markerFor } from "../../parts/ranges/markers.js";
import type { LayOut, ScriptContainer } from "../container.js";
import { keepFirstColumn } from "./first-column.js";
import { disturbedLines, hasMarker } from "./marked-lines.js";
import { type Statements, statementsAround } from "./statements.js";

const WIDER_THAN_ANY_LINE = 1e6;
const MAX_TRIES = 3;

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
  recognizes: hasMarker,
  layOut(tree, settings, layOut) {
    let output: string | null = layOut(tree, settings);
    let regions: Statements[] = [];
    // The comment lines can change the layout near them, and so disturb another marked line.
    for (let tries = 0; output !== null && tries < MAX_TRIES; tries++) {
      const disturbed = output === tree.text ? [] : disturbedLines(tree.text, output);
      if (disturbed.length === 0) return keepFirstColumn(tree, output);
      regions = outermost([...regions, ...disturbed.flatMap((line) => statementsAround(tree, line))]);
      output = layOutAround(tree, regions, settings, layOut);
    }
    return tree.text;
  },
};
