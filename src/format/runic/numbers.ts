import type { Quirks } from "../../styles/compat/changes/index.js";
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import type { Walk } from "./walk.js";

/** Neither matches a float with `_`, a hex float, or an octal or binary integer. Those stay. */
const FLOAT = /^([-+−]?)(\d*)(?:\.(\d*))?(?:([eEf])([-+−]?)(\d+))?$/;
const HEX = /^(\+?0x)([0-9a-fA-F_]+)$/;

/** The digits of UInt8 to UInt128. Padding up to one of them keeps the type. */
const HEX_WIDTHS = [2, 4, 8, 16, 32];

const asciiSign = (sign: string): string => (sign === "−" ? "-" : sign);

const withoutLeadingZeros = (digits: string): string => digits.replace(/^0+/, "") || "0";

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end) || "0";
}

function spellFloat(written: string, quirks: Quirks): string {
  const match = FLOAT.exec(written);
  if (match === null || (quirks.keepsFloatWithUnicodeMinus && written.includes("−"))) return written;
  const [, sign, whole, fraction = "", marker, exponentSign, exponent] = match;
  const mantissa = `${asciiSign(sign)}${withoutLeadingZeros(whole)}.${withoutTrailingZeros(fraction)}`;
  if (marker === undefined) return mantissa;
  return mantissa + marker.toLowerCase() + asciiSign(exponentSign) + withoutLeadingZeros(exponent);
}

const hexWidth = (digits: string): number => HEX_WIDTHS.find((width) => width >= digits.length) ?? 0;

const hexType = (digits: string): number => hexWidth(digits.replaceAll("_", ""));

function spellUnsigned(written: string, quirks: Quirks): string {
  const match = HEX.exec(written);
  if (match === null) return written;
  const [, prefix, digits] = match;
  const padded = digits.padStart(hexWidth(digits), "0");
  const mayPad =
    !digits.includes("_") || (quirks.padsHexWithUnderscore && hexType(padded) === hexType(digits));
  return mayPad ? prefix + padded : written;
}

export function lowerNumber(walk: Walk, { kind, text, start, end }: SyntaxNode): void {
  if (start === walk.touchingArgument && text[0] === ".") return;
  const spelling = kind === Kind.Float ? spellFloat(text, walk.quirks) : spellUnsigned(text, walk.quirks);
  if (spelling !== text) walk.editor.replace(start, end, spelling);
}
