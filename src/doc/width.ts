import { eastAsianWidth } from "get-east-asian-width";

const widths = new Map<number, number>();
let invisible: RegExp | undefined;

function codePointWidth(codePoint: number): number {
  // Latin, Greek, Cyrillic, subscripts, arrows and mathematical operators.
  if ((codePoint >= 0xa0 && codePoint < 0x300) || (codePoint >= 0x370 && codePoint < 0x483)) return 1;
  if ((codePoint >= 0x2070 && codePoint < 0x20d0) || (codePoint >= 0x2100 && codePoint < 0x2300)) return 1;
  let width = widths.get(codePoint);
  if (width === undefined) {
    // Built on first use, to keep the start-up of most runs short.
    invisible ??= new RegExp("(?!\\u00ad)[\\p{M}\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "u");
    width = invisible.test(String.fromCodePoint(codePoint)) ? 0 : eastAsianWidth(codePoint);
    widths.set(codePoint, width);
  }
  return width;
}

/** The engine has too many kinds of string to cache a lookup for each, so nothing is looked up for a character. */
export const codeAt = (text: string, index: number): number => String.prototype.charCodeAt.call(text, index);

/** Terminal cells, code point by code point: combining marks and control characters 0, wide characters 2. */
export function textWidth(text: string): number {
  const { length } = text;
  let width = 0;
  for (let i = 0; i < length; i++) {
    const code = codeAt(text, i);
    if (code < 0x7f) {
      if (code >= 0x20) width++;
    } else {
      const codePoint = text.codePointAt(i) ?? code;
      if (codePoint > 0xffff) i++;
      width += codePointWidth(codePoint);
    }
  }
  return width;
}

/** A string's length if that is its width, and otherwise -1. */
export function plainLength(text: string): number {
  const { length } = text;
  for (let i = 0; i < length; i++) {
    const code = codeAt(text, i);
    if (code < 0x20 || code >= 0x7f) return -1;
  }
  return length;
}
