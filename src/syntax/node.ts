import { type Gap, NO_GAP } from "./gap.js";
import type { Kind } from "./kind.js";

export enum Flag {
  None = 0,
  /** An operator token with a leading dot: `.+` */
  Dotted = 1,
  /** An operator token with a suffix: `+₁` */
  Suffixed = 2,
  /** An operator token that can stand before an operand: `-`, `!` */
  Unary = 4,
  /** The opening quote of a string without escapes or interpolation: `r"…"`, and every command. */
  Raw = 8,

  // These hold for a node if they hold anywhere between its first and last character.
  NonAscii = 16,
  /** A line break in a gap. */
  LineBreak = 32,
  /** A line break in a string or a `#= =#` comment. */
  LineBreakInText = 64,
  Comment = 128,
  /** A token that makes its statement `Verbatim`. The flag rises no further than that node. */
  Fragile = 256,

  /** The `)` in `function (f::F)(x)`, before which a line break is neither added nor removed. */
  Pinned = 512,
  /** The `$` in `[a $b]` and `@m a $b`, which a space after it would make an infix operator. */
  StartsElement = 1024,

  SpansLines = LineBreak | LineBreakInText,
  Inherited = NonAscii | SpansLines | Comment | Fragile,
}

const NO_CHILDREN: readonly SyntaxNode[] = [];

/** A token or an inner node. They are one class so that code which reads trees sees one shape. */
export class SyntaxNode {
  /** Set twice from the start. V8 would take it for a constant, and drop its compiled code at the first `Fragile`. */
  flags: number = Flag.None;

  constructor(
    public kind: Kind,
    flags: number,
    /** Offsets in the source, in UTF-16 code units, without the gap. */
    readonly start: number,
    readonly end: number,
    /** What stands between the previous token and this node. */
    readonly gap: Gap,
    /** A token's text. Empty for inner nodes. */
    readonly text: string,
    readonly children: readonly SyntaxNode[],
    /** The longest path down to a token. */
    readonly height: number,
  ) {
    this.flags = flags;
  }
}

export function leaf(
  kind: Kind,
  text: string,
  start: number,
  end: number,
  gap: Gap,
  flags: number,
): SyntaxNode {
  return new SyntaxNode(kind, flags, start, end, gap, text, NO_CHILDREN, 0);
}

/** An inner node, from at least one child. */
export function branch(kind: Kind, children: readonly SyntaxNode[]): SyntaxNode {
  const first = children[0];
  let flags = first.flags;
  let height = first.height;
  for (let i = 1; i < children.length; i++) {
    const child = children[i];
    flags |= child.flags;
    if (child.height > height) height = child.height;
    const gap = child.gap;
    if (gap.spansLines) flags |= gap.newlines > 0 ? Flag.LineBreak : Flag.LineBreakInText;
    if (gap.hasComment) flags |= Flag.Comment;
  }
  const end = children[children.length - 1].end;
  return new SyntaxNode(kind, flags & Flag.Inherited, first.start, end, first.gap, "", children, height + 1);
}

/** A `Block` or `Bindings` with nothing in it. Any gap there belongs to the next token. */
export function emptyBranch(kind: Kind, offset: number): SyntaxNode {
  return new SyntaxNode(kind, Flag.None, offset, offset, NO_GAP, "", NO_CHILDREN, 1);
}

export const lastChild = (node: SyntaxNode): SyntaxNode => node.children[node.children.length - 1];

/** The offset at which the gap before a node starts. */
export const gapStart = (node: SyntaxNode): number => node.start - node.gap.text.length;
