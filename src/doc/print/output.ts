import { indentationOf, type Mark } from "../render/mark.js";
import { Output, PIECES_PER_CHUNK, trimBefore } from "../render/output.js";
import { indentation, type LayoutOptions, withLineEnding } from "../render/settings.js";
import { textWidth } from "../width.js";
import type { Prefix } from "./margin.js";
import type { Boundary, Observer, Paint } from "./painter.js";

/** An output with prefixes and annotations, which hands out its text some whole lines at a time. */
export class PrintOutput extends Output {
  /** Finished text that has not been taken yet. */
  chunk: string | null = null;
  /** The prefix for the next line break. */
  prefix: Prefix | null = null;
  private readonly markedPrefixes = new WeakMap<Mark, Prefix>();
  private paint: Paint | null = null;
  /** Each stands before the piece in its slot, so that trimming and hugs move it with the text. */
  private boundaries: (Boundary & { readonly slot: number })[] = [];

  constructor(
    settings: Required<LayoutOptions>,
    readonly observer: Observer | null,
  ) {
    super(settings);
  }

  cross(change: Boundary["change"], tag: unknown, paint: Paint | null): void {
    this.endPiece();
    this.boundaries.push({ change, tag, paint, slot: this.pieces.length });
    this.paint = paint;
  }

  repaint(paint: Paint | null): void {
    if (paint !== this.paint) this.cross("paint", null, paint);
  }

  /** The prefix that has `own` after an indentation. */
  prefixAt(indent: number, outer: Prefix | null, own: string): Prefix {
    const gap = this.gapAfter(outer, indent);
    const ownWidth = textWidth(own.replaceAll("\t", " ".repeat(this.settings.tabWidth)));
    const width = Math.max(indent, outer?.width ?? 0) + ownWidth;
    return { outer, gap, own, paint: this.paint, text: (outer?.text ?? "") + gap + own, width };
  }

  private gapAfter(prefix: Prefix | null, indent: number): string {
    return indentation(Math.max(0, indent - (prefix?.width ?? 0)), this.settings);
  }

  override newline(before: string, indent: number): void {
    this.pending += before;
    this.endPiece();
    const { pieces, prefix } = this;
    trimBefore(pieces, pieces.length, this.verbatimEnd);
    if (prefix === null && this.paint === null && pieces.length <= PIECES_PER_CHUNK) {
      this.startLine(indent > 0 ? indent : 0);
      this.lineStart = pieces.push(this.lineBreak(this.column));
    } else {
      this.literalNewline(indent);
      this.endPiece();
      this.lineStart = this.pieces.length;
    }
  }

  /** Ends the line as it stands, where no hug can take that back. */
  literalNewline(indent: number): void {
    const { prefix, paint } = this;
    this.writeLines("\n", 0, 0);
    if (this.pieces.length > PIECES_PER_CHUNK && !this.isHeld) this.flush();
    if (prefix !== null) this.writePrefix(prefix);
    this.repaint(null);
    this.write(this.gapAfter(prefix, indent), Math.max(indent, prefix?.width ?? 0));
    this.repaint(paint);
  }

  /** Each prefix has the paint of the place where it was given: a quote's "> " is not bold with its words. */
  private writePrefix(innermost: Prefix): void {
    if (this.observer === null) return this.write(innermost.text, 0);
    const prefixes: Prefix[] = [];
    for (let prefix: Prefix | null = innermost; prefix !== null; prefix = prefix.outer) prefixes.push(prefix);
    for (const { gap, own, paint } of prefixes.reverse()) {
      if (gap !== "") this.repaint(null);
      this.write(gap, 0);
      this.repaint(paint);
      this.write(own, 0);
    }
  }

  override markNewline(indent: number, anchor: Mark | null): Mark {
    if (this.prefix === null) return super.markNewline(indent, anchor);
    const line = super.markNewline(Math.max(indent, this.prefix.width), anchor);
    this.markedPrefixes.set(line, this.prefix);
    return line;
  }

  protected override markedLineBreak(line: Mark): string {
    const prefix = this.markedPrefixes.get(line);
    if (prefix === undefined) return super.markedLineBreak(line);
    return `\n${prefix.text}${this.gapAfter(prefix, indentationOf(line))}`;
  }

  /** Removes the blanks at the end of the line. A held line's indentation is not text yet, and stays. */
  trim(): void {
    this.endPiece();
    const { pieces, isHeld } = this;
    const start = isHeld ? Math.max(this.verbatimEnd, this.lineStart) : this.verbatimEnd;
    let last = pieces.length - 1;
    for (; last >= start; last--) {
      const piece = pieces[last];
      trimBefore(pieces, last + 1, last);
      this.column -= textWidth(piece.slice(pieces[last].length));
      if (pieces[last] !== "") break;
    }
    // Tabs have no width as text, but they had as indentation.
    if (!isHeld && (pieces[last] ?? "\n").endsWith("\n")) this.column -= this.realColumn;
    this.verbatimEnd = pieces.length;
  }

  private flush(): void {
    const { pieces, observer, settings } = this;
    const textOf = (start: number, end: number): string =>
      withLineEnding(pieces.slice(start, end).join(""), settings);
    let text = this.chunk ?? "";
    let slot = 0;
    for (const boundary of this.boundaries) {
      if (boundary.slot > slot) text += observer?.write(textOf(slot, boundary.slot));
      observer?.cross(boundary);
      slot = boundary.slot;
    }
    const rest = textOf(slot, pieces.length);
    this.chunk = text + (observer?.write(rest) ?? rest);
    this.pieces = [];
    this.boundaries = [];
    this.verbatimEnd = 0;
    this.lineStart = -1;
  }

  /** Returns the text that has not been taken. */
  override finish(): string {
    const { atLineStart } = this;
    this.endPiece();
    if (atLineStart) trimBefore(this.pieces, this.pieces.length, this.verbatimEnd);
    this.flush();
    return this.chunk + (this.observer?.finish() ?? "");
  }
}
