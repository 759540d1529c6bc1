/** Widths as JuliaFormatter counted them before it knew of terminal cells. */
import { textWidth } from "../../../doc/width.js";
import type { Lowering } from "../lowering.js";

export const codePointCount = (text: string): number => Array.from(text).length;

export const widthOfText = ({ quirks }: Lowering, text: string): number =>
  quirks.countsCodePoints ? codePointCount(text) : textWidth(text);

/** How many more bytes than code points a text has. */
export const excessBytes = (text: string): number =>
  new TextEncoder().encode(text).length - codePointCount(text);

/** What the `align_*` options add to the width of a stretch of the source, in the versions that count its bytes. */
export const excessWidth = ({ quirks, source }: Lowering, start: number, end: number): number =>
  quirks.alignsByBytes ? excessBytes(source.slice(start, end)) : 0;
