/** What string and command literals stand for. */
import { Kind } from "./kind.js";
import { unescape } from "./literals.js";
import { Flag, type SyntaxNode } from "./node.js";

/** A stretch of source text, or an `Interpolation`. */
type Part = string | SyntaxNode;

export const isTripleQuoted = (literal: SyntaxNode): boolean => literal.children[0].text.length === 3;

export const isRaw = (literal: SyntaxNode): boolean => (literal.children[0].flags & Flag.Raw) !== 0;

/** To Julia a line that is only a `\` is nothing, and what follows its next line's indentation starts a line. */
function withoutLoneBackslashes(parts: readonly Part[]): Part[] {
  const kept: Part[] = [];
  let isJoined = false;
  for (const written of parts) {
    const part: Part = isJoined && typeof written === "string" ? written.replace(/^[ \t]+/, "") : written;
    isJoined = part === "\\\n" && (kept.length === 0 || endsLine(kept[kept.length - 1]));
    if (!isJoined && part !== "") kept.push(part);
  }
  return kept;
}

/** The parts, with the text cut after each line ending, and every line ending as LF. */
function sourceLines(literal: SyntaxNode): Part[] {
  const parts = literal.children.slice(1, -1).flatMap((part): Part[] => {
    if (part.kind !== Kind.StringText) return [part];
    return part.text.replace(/\r\n?/g, "\n").split(/(?<=\n)/);
  });
  return isRaw(literal) || !parts.includes("\\\n") ? parts : withoutLoneBackslashes(parts);
}

const endsLine = (part: Part): boolean => typeof part === "string" && part.endsWith("\n");

/** Whether an odd number of backslashes stands before an offset. Before a line ending, that joins the lines. */
export function isEscapedAt(text: string, offset: number): boolean {
  let start = offset;
  while (start > 0 && text[start - 1] === "\\") start--;
  return (offset - start) % 2 === 1;
}

const isContinued = (line: string): boolean => line.endsWith("\n") && isEscapedAt(line, line.length - 1);

/** The offset after the spaces and tabs that start at `start`. */
export function indentationEnd(text: string, start: number): number {
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return end;
}

function sharedIndentation(parts: readonly Part[], raw: boolean): string {
  let shared: string | undefined;
  // The closing quotes, one past the last part, count as a line of their own.
  for (let i = 1; i <= parts.length; i++) {
    const part = parts[i];
    if (!endsLine(parts[i - 1]) || part === "\n") continue;
    if (!raw && isContinued(parts[i - 1] as string)) continue;
    if (typeof part !== "string") return "";
    let length = 0;
    while (
      (part[length] === " " || part[length] === "\t") &&
      (shared === undefined || shared[length] === part[length])
    ) {
      length++;
    }
    shared = part.slice(0, length);
  }
  return shared ?? "";
}

/** The indentation that Julia removes from the lines of a triple-quoted `String` or `Command`. */
export function commonIndentation(literal: SyntaxNode): string {
  return isTripleQuoted(literal) ? sharedIndentation(sourceLines(literal), isRaw(literal)) : "";
}

/** In a raw string, backslashes are special only before a quote. */
function unescapeRaw(text: string, quote: string, isLast: boolean): string {
  return text.replace(/\\+/g, (run, offset: number) => {
    const next = text[offset + run.length] as string | undefined;
    return next === quote || (next === undefined && isLast) ? run.slice(0, run.length >> 1) : run;
  });
}

/** The value of a `String` or `Command`, a piece per source line, with its `Interpolation`s in between. */
export function stringValue(literal: SyntaxNode): Part[] {
  const parts = sourceLines(literal);
  const indentation = isTripleQuoted(literal) ? sharedIndentation(parts, isRaw(literal)).length : 0;
  const raw = isRaw(literal);
  const value: Part[] = [];
  parts.forEach((part, i) => {
    if (typeof part !== "string") return void value.push(part);
    if (i === 0 && part === "\n" && isTripleQuoted(literal)) return;
    const previous = parts[i - 1];
    let line = part;
    if (i > 0 && !raw && typeof previous === "string" && isContinued(previous))
      line = line.replace(/^[ \t]+/, "");
    else if (i > 0 && endsLine(previous) && line !== "\n") line = line.slice(indentation);
    if (raw) line = unescapeRaw(line, literal.children[0].text[0], i === parts.length - 1);
    else line = unescape(isContinued(line) ? line.slice(0, -2) : line);
    if (line !== "") value.push(line);
  });
  return value;
}
