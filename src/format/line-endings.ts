import type { Settings } from "../styles/settings.js";

function count(text: string, part: string): number {
  let found = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) found++;
  return found;
}

/** Whether most lines end in CRLF. */
export function usesCrlf(text: string): boolean {
  const crlf = count(text, "\r\n");
  return crlf > 0 && crlf > count(text, "\n") - crlf;
}

export const wantsCrlf = (text: string, { normalize_line_endings: wanted }: Settings): boolean =>
  wanted === "auto" ? usesCrlf(text) : wanted === "windows";

/** Julia reads CRLF in a string as LF, so this changes no value. A CR before a CRLF would then merge, so it stays. */
export const toLf = (text: string): string =>
  text.includes("\r") ? text.replace(/(?<!\r)\r\n/g, "\n") : text;

export const toCrlf = (text: string): string => text.replace(/(?<!\r)\n/g, "\r\n");

/** Each line with its ending. */
export const splitLines = (text: string): string[] => (text === "" ? [] : text.split(/(?<=\n)/));
