/** Literate reads a marker before code, as in `#md plot(x)`, only in the first column. None may enter or leave it. */
import type { SyntaxTree } from "../../../syntax/tree.js";
import { applyEdits } from "../../edits.js";
import { isInGap } from "./statements.js";

const LEADING_MARKER = /^([ \t]*)#(?:!?(?:md|nb|jl) |src\b)/gm;

export function keepFirstColumn({ text, root }: SyntaxTree, output: string): string {
  const [olds, news] = [text, output].map((source) => Array.from(source.matchAll(LEADING_MARKER)));
  if (olds.length !== news.length) return output;
  const edits = olds.flatMap(({ 1: written, index }, i) => {
    const { 1: laidOut, index: start } = news[i];
    const crosses = (written === "") !== (laidOut === "") && isInGap(root, index + written.length);
    return crosses ? [{ start, end: start + laidOut.length, text: written }] : [];
  });
  return applyEdits(output, edits);
}
