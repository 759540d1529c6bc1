import type { Texts } from "../files/job.js";
import { changedCells } from "../format/containers/jupyter/index.js";

/** A text whose changes are shown together: a file, or the code in one cell of a notebook. */
export interface Piece {
  readonly original: string;
  readonly formatted: string;
  readonly cell?: { readonly number: number; fileLine(line: number): number };
}

export function changedPieces(texts: Texts): Piece[] {
  if (texts.language !== "notebook") return [texts];
  // A cell's last line has no ending, which a diff would remark on each time.
  return changedCells(texts.original, texts.formatted).map((cell) => ({
    original: `${cell.before}\n`,
    formatted: `${cell.after}\n`,
    cell,
  }));
}
