/** What number and character literals stand for. */

const plainSpelling = (spelling: string): string => spelling.replaceAll("_", "").replaceAll("−", "-");

function hexFloatValue(spelling: string): number {
  const [mantissa, exponent] = spelling.slice(spelling.indexOf("x") + 1).split(/p/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const power = Number(exponent) - 4 * fraction.length;
  // In two steps, because 2 ** power alone can underflow where the product does not.
  const magnitude = parseInt(whole + fraction, 16) * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2);
  return spelling.startsWith("-") ? -magnitude : magnitude;
}

export function floatValue(spelling: string): { readonly value: number; readonly bits: 32 | 64 } {
  const plain = plainSpelling(spelling);
  if (plain.includes("x")) return { value: hexFloatValue(plain), bits: 64 };
  if (plain.includes("f")) return { value: Math.fround(Number(plain.replace("f", "e"))), bits: 32 };
  return { value: Number(plain), bits: 64 };
}

export const integerValue = (spelling: string): bigint => BigInt(plainSpelling(spelling));

/** The type of an unsigned literal depends on how many digits it has: `0x01` and `0x0001` differ. */
export function unsignedValue(spelling: string): { readonly value: bigint; readonly bits: number } {
  const plain = plainSpelling(spelling).replace("+", "");
  const digits = plain.length - 2;
  const leadingBits = Math.max(1, parseInt(plain[2], 16).toString(2).length);
  const needed = plain[1] === "x" ? 4 * digits : plain[1] === "b" ? digits : 3 * (digits - 1) + leadingBits;
  let bits = 8;
  while (bits < needed) bits *= 2;
  return { value: BigInt(plain), bits };
}

const ESCAPE = /\\(?:[ntrebfva\\"'$`\r\n]|x[0-9a-fA-F]{1,2}|u[0-9a-fA-F]{1,4}|U[0-9a-fA-F]{1,8}|[0-7]{1,3})/y;

const NAMED_ESCAPES: Readonly<Record<string, number>> = {
  n: 10,
  t: 9,
  r: 13,
  e: 27,
  b: 8,
  f: 12,
  v: 11,
  a: 7,
};

function escapeCode(escape: string): number {
  const letter = escape[1];
  if ("xuU".includes(letter)) return parseInt(escape.slice(2), 16);
  if (letter >= "0" && letter <= "7") return parseInt(escape.slice(1), 8);
  return NAMED_ESCAPES[letter] ?? escape.charCodeAt(1);
}

/** The length of the escape sequence at a backslash, or 0 if there is no valid one. */
export function escapeLength(text: string, offset: number): number {
  ESCAPE.lastIndex = offset;
  const escape = ESCAPE.exec(text)?.[0];
  if (escape === undefined) return 0;
  const limit = escape[1] === "u" || escape[1] === "U" ? 0x10ffff : 0xff;
  return escapeCode(escape) <= limit ? escape.length : 0;
}

/** A byte that is not part of valid UTF-8 is kept as a lone surrogate, which no real character is. */
const BYTE_BASE = 0xdc00;
const UTF8_SEQUENCE =
  /[\udcc2-\udcdf][\udc80-\udcbf]|[\udce0-\udcef][\udc80-\udcbf]{2}|[\udcf0-\udcf4][\udc80-\udcbf]{3}/gu;

function decodeBytes(sequence: string): string {
  let codePoint = sequence.charCodeAt(0) & (0xff >> (sequence.length + 1));
  for (let i = 1; i < sequence.length; i++) codePoint = (codePoint << 6) | (sequence.charCodeAt(i) & 0x3f);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : sequence;
}

/** Replaces escape sequences by what they stand for. */
export function unescape(text: string): string {
  let value = "";
  let from = 0;
  let hasBytes = false;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", Math.max(from, at + 1))) {
    const length = escapeLength(text, at);
    if (length === 0) continue;
    const code = escapeCode(text.slice(at, at + length));
    const isByte = code > 0x7f && text[at + 1] !== "u" && text[at + 1] !== "U";
    hasBytes ||= isByte;
    value += text.slice(from, at) + String.fromCodePoint(isByte ? BYTE_BASE + code : code);
    from = at + length;
  }
  value += text.slice(from);
  return hasBytes ? value.replace(UTF8_SEQUENCE, decodeBytes) : value;
}

/** The character that a literal such as `'\n'` stands for, if it is exactly one. */
export function charValue(spelling: string): string | undefined {
  const value = unescape(spelling.slice(1, -1));
  // Julia allows a malformed character, such as the first two of three bytes.
  const isMalformed = /^[\udcc0-\udcff][\udc80-\udcbf]{1,3}$/u.test(value);
  return isMalformed || Array.from(value).length === 1 ? value : undefined;
}
