/** Widths as JuliaFormatter counted them before it knew of terminal cells. */
import { textWidth } from "../../../doc/width.js";
import type { Lowering } from "../lowering.js";

export const codePointCount = (text: string): number => Array.from(text).length;

export const widthOfText = ({ quirks }: Lowering, text: string): number =>
  quirks.countsCodePoints ? codePointCount(text) : textWidth(text);
