/** Prints names and literals as Julia's `show` does. */
import { Kind } from "../kind.js";
import { charValue, floatValue, integerValue, unsignedValue } from "../literals.js";
import { Flag, type SyntaxNode } from "../node.js";

/** Look-alike characters that Julia treats as one. */
const CANONICAL: Readonly<Record<string, string>> = {
  "\u025b": "\u03b5",
  "\u00b5": "\u03bc",
  "\u00b7": "\u22c5",
  "\u0387": "\u22c5",
  "\u2212": "-",
  "\u210f": "\u0127",
};

export function showName(text: string): string {
  return text
    .replace(/[\u025b\u00b5\u00b7\u0387\u2212\u210f]/g, (character) => CANONICAL[character])
    .normalize("NFC");
}

/** An operator without its dot. */
export const showOperator = (token: SyntaxNode): string =>
  showName(token.flags & Flag.Dotted ? token.text.slice(1) : token.text);

/** An operator as a value, which shows its dot as a node. */
export const showOperatorValue = (token: SyntaxNode): string =>
  token.flags & Flag.Dotted ? `(. ${showOperator(token)})` : showName(token.text);

const ESCAPE_LETTERS: Readonly<Record<number, string>> = {
  0: "0",
  7: "a",
  8: "b",
  9: "t",
  10: "n",
  11: "v",
  12: "f",
  13: "r",
  27: "e",
};

function escapeText(text: string, special: string): string {
  return Array.from(text, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (special.includes(character)) return `\\${character}`;
    if (code in ESCAPE_LETTERS) return `\\${ESCAPE_LETTERS[code]}`;
    const isByte = code < 0x20 || code === 0x7f || (code >= 0xdc80 && code <= 0xdcff);
    if (isByte) return `\\x${(code & 0xff).toString(16).padStart(2, "0")}`;
    return /[\p{C}\p{Zl}\p{Zp}]/u.test(character)
      ? `\\${code > 0xffff ? "U" : "u"}${code.toString(16)}`
      : character;
  }).join("");
}

export const showString = (value: string): string => `"${escapeText(value, '\\"$')}"`;

function shortestFloat32(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return Number(value.toPrecision(9));
}

function showFloat(spelling: string): string {
  const { value, bits } = floatValue(spelling);
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const magnitude = bits === 32 ? shortestFloat32(Math.abs(value)) : Math.abs(value);
  const withPoint = (digits: string): string => (digits.includes(".") ? digits : `${digits}.0`);
  const [mantissa, exponent] = magnitude.toExponential().split("e");
  const power = Number(exponent);
  if (power > -5 && power < 6) return sign + withPoint(String(magnitude)) + (bits === 32 ? "f0" : "");
  return `${sign}${withPoint(mantissa)}${bits === 32 ? "f" : "e"}${power}`;
}

export function showLeaf(token: SyntaxNode): string {
  switch (token.kind) {
    case Kind.Integer:
      return String(integerValue(token.text));
    case Kind.Float:
      return showFloat(token.text);
    case Kind.Unsigned: {
      const { value, bits } = unsignedValue(token.text);
      return bits > 128 ? String(value) : `0x${value.toString(16).padStart(bits / 4, "0")}`;
    }
    case Kind.Char:
      return `(char '${escapeText(charValue(token.text) ?? token.text.slice(1, -1), "\\'")}')`;
    default:
      return showOperatorValue(token);
  }
}
