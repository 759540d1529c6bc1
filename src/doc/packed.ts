/**
 * A small group of plain text, lines and nests is stored as one string: its text, with control characters
 * for its structure. Most of a large document is such groups, and as dozens of objects each, they kept the
 * garbage collector busier than building and rendering together.
 */
import { ifBreak, line, looseLine, nest, SMALL_NESTS, softline } from "./algebra.js";
import { containerNode, type Doc, DocFlag, DocKind, DocNode, NO_PARTS, type Part } from "./node.js";
import type { Scope } from "./placement.js";

/** A narrower group waits to be packed with the one around it. The upper limits bound the copying. */
const MIN_WIDTH = 48;
const MAX_WIDTH = 400;
const MAX_LENGTH = 1000;
const MAX_DEPTH = 32;

enum Code {
  /** The two lines with a space are followed by it. */
  Line = 1,
  LooseLine,
  Softline,
  /** Each of these lasts until its `End`. */
  Group,
  TextIfBreak,
  End,
  /** Plus the columns. */
  Nest = 16,
  FirstText = 32,
}

const [LINE, LOOSE_LINE, SOFTLINE, GROUP, TEXT_IF_BREAK, END] = [
  "\x01 ",
  "\x02 ",
  "\x03",
  "\x04",
  "\x05",
  "\x06",
];

// eslint-disable-next-line no-control-regex -- they are the structure
const NOT_FLAT_TEXT = /\x05[^\x06]*|[\x01-\x1f]/g;

export const flatTextOf = (code: string): string => code.replace(NOT_FLAT_TEXT, "");

function encodeNode(node: DocNode, depth: number): string | null {
  const { kind, parts, detail } = node;
  if (kind === DocKind.Line)
    return node === softline ? SOFTLINE : node === line ? LINE : node === looseLine ? LOOSE_LINE : null;
  if (kind === DocKind.Packed) return node.text;
  if (kind === DocKind.IfBreak)
    return typeof parts[0] === "string" && parts[1] === "" ? TEXT_IF_BREAK + parts[0] + END : null;
  if (kind === DocKind.Group) return detail === null ? encode(GROUP, parts, END, depth) : null;
  if (kind === DocKind.Concat) return node.flags & DocFlag.Measured ? null : encode("", parts, "", depth);
  const columns = kind === DocKind.Scope ? SMALL_NESTS.indexOf(detail as Scope) : -1;
  return columns < 0 ? null : encode(String.fromCharCode(Code.Nest + columns), parts, END, depth);
}

function encode(start: string, parts: readonly Part[], end: string, depth: number): string | null {
  if (depth > MAX_DEPTH) return null;
  let code = start;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    const next = typeof part === "string" ? part : encodeNode(part, depth + 1);
    if (next === null || code.length > MAX_LENGTH) return null;
    code += next;
  }
  return code + end;
}

/** The group in its packed form, if it has one. */
export function packed(group: DocNode): DocNode {
  const { width, head, flags } = group;
  const obstacles =
    DocFlag.Unpackable | DocFlag.MustBreak | DocFlag.Irregular | DocFlag.IrregularHead | DocFlag.Flushes;
  if (width < MIN_WIDTH || width > MAX_WIDTH || flags & obstacles) return group;
  const code = encodeNode(group, 0);
  // Reading a character also makes the engine copy the pieces into one string, and let go of them.
  if (code !== null && code.charCodeAt(0) === Code.Group)
    return new DocNode(DocKind.Packed, width, head, flags, 0, code, NO_PARTS, unpack);
  group.flags |= DocFlag.Unpackable;
  return group;
}

export type Unpack = typeof unpack;

/** The group that was packed, with adjacent strings joined. */
export function unpack(code: string): DocNode {
  const outer: Doc[][] = [];
  const starts: Code[] = [];
  let parts: Doc[] = [];
  for (let at = 0, textStart = 0; at < code.length; at++) {
    const next: Code = code.charCodeAt(at);
    if (next >= Code.FirstText) continue;
    if (at > textStart) parts.push(code.slice(textStart, at));
    if (next === Code.Softline) {
      parts.push(softline);
    } else if (next === Code.Line || next === Code.LooseLine) {
      parts.push(next === Code.Line ? line : looseLine);
      at++;
    } else if (next === Code.End) {
      const finished = wrap(starts.pop() as Code, parts);
      parts = outer.pop() as Doc[];
      parts.push(finished);
    } else {
      starts.push(next);
      outer.push(parts);
      parts = [];
    }
    textStart = at + 1;
  }
  return parts[0] as DocNode;
}

function wrap(start: Code, parts: Doc[]): Doc {
  if (start === Code.Group) return containerNode(DocKind.Group, parts, null, 0);
  return start === Code.TextIfBreak ? ifBreak(parts[0] ?? "") : nest(start - Code.Nest, parts);
}
