import { flattened } from "./flatten.js";
import type { Break } from "./placement.js";
import { plainLength, textWidth } from "./width.js";

/** A document. Strings are text, and arrays are concatenations. Do not change an array after passing it in. */
export type Doc = string | DocNode | readonly Doc[];

/** A document as it is stored. Its strings are plain: their length is their width. */
export type Part = string | DocNode;

/** Where a document is about to be printed. */
export interface Place {
  readonly column: number;
  readonly indent: number;
  readonly reserve: number;
  /** The line width being rendered to. */
  readonly margin: number;
}

export enum DocKind {
  Text,
  /** Text whose trailing spaces are never trimmed. */
  Verbatim,
  /** Text with line breaks. `amount` is the width of its last line. */
  Lines,
  Line,
  HardLine,
  /** Breaks only if `amount` columns are not left. */
  FillLine,
  /** The same, with the group's reserve added. */
  LastFillLine,
  /** Prints nothing, but changes the column that later decisions go by. */
  CountFrom,
  LiteralLine,
  FlushTrailing,
  Trim,
  Concat,
  Scope,
  /** `detail` is its name, or null. */
  Group,
  LocalGroup,
  /** Parts: broken, flat. `detail` is the name of the group that it follows, or null for the nearest. */
  IfBreak,
  /** `amount` is the head, or -1 for the first line as laid out. */
  Hug,
  Choice,
  /** Parts: what is watched, what follows if something in it broke. */
  AfterBreak,
  /** Laid out where it is, then moved left by `amount`. */
  Outdent,
  /** A part for each layout. `detail` is its name, or null. */
  Alternatives,
  /** Parts: items and separators in turn. */
  Flow,
  /** A small group that is stored as its `text`. `detail` turns that into a `Group` again. */
  Packed,
  Flat,
  Trailing,
  /** `detail` is the tag. */
  Annotation,
  /** Both indent by `amount`, and have the `detail` of an `IfBreak`. */
  NestIfBreak,
  NestIfFlat,
  /** `detail` is the text. */
  Prefix,
  Dedent,
  MarkRoot,
  AtRoot,
}

export const isText = (kind: DocKind): boolean => kind <= DocKind.Lines;

/** Whether it has no parts, and prints its `text` when it is flat. */
export const isLeaf = (kind: DocKind): boolean => kind < DocKind.Concat;

/** Whether it is one of the containers of `local.ts`, which go by stored widths alone. */
export const isLocal = (kind: DocKind): boolean =>
  kind === DocKind.LocalGroup || (kind >= DocKind.Hug && kind <= DocKind.Outdent);

const isPackable = (kind: DocKind): boolean => kind <= DocKind.Group;

export enum DocFlag {
  None = 0,
  /** A line may end somewhere in it. Without this flag, `head` is all of it. */
  CanBreak = 1,
  /** A line must end somewhere in it. */
  MustBreak = 2,
  Breaks = CanBreak | MustBreak,
  /** A group that is broken whether or not it fits. */
  Forced = 4,
  /** A group that stays broken when a hug makes room. */
  StaysBroken = 8,
  /** A choice whose reserve is what follows it on the line, as for a `group`. */
  LooksAhead = 16,
  /** A group that `afterBreak` notices only if one of its lines breaks. */
  Quiet = 32,
  /** An `Outdent` that also joins the groups that then fit. */
  Rejoins = 64,
  /** Its `width` and `head` are declared, whatever it holds. */
  Measured = 128,
  /** `width` does not tell whether it fits: a line may end in it even when flat, or it follows a name. */
  Irregular = 256,
  /** The same for `head`. */
  IrregularHead = 512,
  /** It holds a `flushTrailing`. */
  Flushes = 1024,
  FlushesInHead = 2048,
  /** When flat, its last column is the space of a `looseLine`. */
  EndsLoosely = 4096,
  /** It holds what cannot be packed, so no group around it need try. */
  Unpackable = 8192,
  /** What a container takes from any part, and what only from the parts up to its first break. */
  Inherited = Breaks | Irregular | Flushes | Unpackable,
  InheritedInHead = IrregularHead | FlushesInHead,
  /** What describes a document when it is flat, and what when it is broken. */
  WhenFlat = MustBreak | Irregular | Flushes | EndsLoosely,
  WhenBroken = CanBreak | InheritedInHead,
}

/** One class for every kind, so that the renderer sees one shape. */
export class DocNode {
  constructor(
    readonly kind: DocKind,
    /** The width on one line. */
    public width: number,
    /** The distance to the first place where a line may end. */
    public head: number,
    public flags: number,
    readonly amount: number,
    readonly text: string,
    readonly parts: readonly Part[],
    /** A `Break`, a `Scope`, or what the kind says. */
    readonly detail: unknown,
  ) {}
}

export const NO_PARTS: readonly Part[] = [];

export function leafNode(kind: DocKind, text: string, width: number, flags = DocFlag.None): DocNode {
  return new DocNode(kind, width, width, flags, 0, text, NO_PARTS, null);
}

export function breakNode(kind: DocKind, detail: Break, width: number, room: number): DocNode {
  const flags = kind === DocKind.HardLine ? DocFlag.Breaks : DocFlag.CanBreak;
  return new DocNode(kind, width, textWidth(detail.before), flags, room, detail.flat, NO_PARTS, detail);
}

export function linesNode(text: string, width: number): DocNode {
  const head = textWidth(text.slice(0, text.indexOf("\n")));
  const lastWidth = textWidth(text.slice(text.lastIndexOf("\n") + 1));
  return new DocNode(DocKind.Lines, width, head, DocFlag.Breaks, lastWidth, text, NO_PARTS, null);
}

export function toPart(doc: Doc): Part {
  if (doc instanceof DocNode) return doc;
  if (typeof doc === "string") {
    if (plainLength(doc) >= 0) return doc;
    return doc.includes("\n") ? linesNode(doc, textWidth(doc)) : leafNode(DocKind.Text, doc, textWidth(doc));
  }
  if (Array.isArray(doc)) return containerNode(DocKind.Concat, doc, null, 0);
  throw new TypeError(`a document is a string, an array or the result of a builder, not ${String(doc)}`);
}

/** A node around contents. An array that already holds only parts is used as it is. */
export function containerNode(kind: DocKind, contents: Doc, detail: unknown, amount: number): DocNode {
  let docs = Array.isArray(contents) ? (contents as readonly Doc[]) : [contents];
  let isCallers = docs === contents;
  let width = 0;
  let head = 0;
  let flags = isPackable(kind) ? DocFlag.None : DocFlag.Unpackable;
  let lastFlags = DocFlag.None;
  for (let i = 0; i < docs.length; i++) {
    let doc = docs[i];
    const length = typeof doc === "string" ? plainLength(doc) : -1;
    if (length >= 0) {
      width += length;
      if ((flags & DocFlag.CanBreak) === 0) head += length;
      if (length > 0) lastFlags = DocFlag.None;
      continue;
    }
    if (!(doc instanceof DocNode)) {
      if (Array.isArray(doc)) return containerNode(kind, flattened(docs), detail, amount);
      if (isCallers) docs = docs.slice();
      isCallers = false;
      doc = (docs as Doc[])[i] = toPart(doc) as DocNode;
    }
    width += doc.width;
    if ((flags & DocFlag.CanBreak) === 0) {
      head += doc.head;
      flags |= doc.flags & DocFlag.InheritedInHead;
    }
    if (doc.width > 0) lastFlags = doc.flags;
    flags |= doc.flags & DocFlag.Inherited;
  }
  flags |= lastFlags & DocFlag.EndsLoosely;
  return new DocNode(kind, width, head, flags, amount, "", docs as readonly Part[], detail);
}

const flagsOf = (part: Part): number => (typeof part === "string" ? DocFlag.None : part.flags);

/** A node that prints one of its parts. It measures as `flat` when it is flat, and as `broken` when broken. */
export function eitherNode(kind: DocKind, parts: Part[], flat: Part, broken: Part, detail: unknown): DocNode {
  let flags = (flagsOf(flat) & DocFlag.WhenFlat) | (flagsOf(broken) & DocFlag.WhenBroken);
  if (typeof broken !== "string" || flat !== "") flags |= DocFlag.Unpackable;
  return new DocNode(kind, widthOf(flat), headOf(broken), flags, 0, "", parts, detail);
}

/** The width of a document on one line. */
export function widthOf(doc: Doc): number {
  const part = toPart(doc);
  return typeof part === "string" ? part.length : part.width;
}

/** The distance to the first place where a line may end, or the whole width if there is none. */
export function headOf(doc: Doc): number {
  const part = toPart(doc);
  return typeof part === "string" ? part.length : part.head;
}

/** Whether a line may end in the document. */
export function canBreak(doc: Doc): boolean {
  if (typeof doc === "string") return false;
  return ((toPart(doc) as DocNode).flags & DocFlag.CanBreak) !== 0;
}

/** Whether the document breaks every `group` around it. */
export function mustBreak(doc: Doc): boolean {
  const part = toPart(doc);
  return typeof part !== "string" && (part.flags & DocFlag.MustBreak) !== 0;
}

/** Whether the document itself, not something in it, is a forced group. */
export const isForced = (doc: Doc): boolean => doc instanceof DocNode && (doc.flags & DocFlag.Forced) !== 0;

/** Whether the document is a line that breaks with its group. */
export const isLine = (doc: Doc): doc is DocNode & { kind: DocKind.Line } =>
  doc instanceof DocNode && doc.kind === DocKind.Line;

export const isHardLine = (doc: Doc): boolean => doc instanceof DocNode && doc.kind === DocKind.HardLine;
