import { textWidth } from "../doc/width.js";

const lineStartAt = (source: string, offset: number): number =>
  offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1;

/** The column of an offset in the source, from 0. A tab counts as one column, as it does in a string's indentation. */
export function sourceColumn(source: string, offset: number): number {
  return textWidth(source.slice(lineStartAt(source, offset), offset).replaceAll("\t", " "));
}
