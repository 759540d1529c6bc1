import { type Doc, DocFlag, DocKind, type DocNode, type Place, toPart } from "../node.js";
import { type Adjustment, type Break, Origin, type Scope, UNLIMITED_ROOM } from "../placement.js";
import type { Frame } from "./frame.js";
import { indentationOf, type Mark, MarkKind } from "./mark.js";
import { NEVER_JOINS, type Output } from "./output.js";

/** More room than any line has, yet a small integer to the JavaScript engine. */
export const NEVER_FITS = 2 ** 29;

/**
 * Makes the layout decisions that need no look at what follows, which are all that Julia's layouts use.
 * `Printer` adds the rest. Frames are its stack, so that a document's depth costs no recursion.
 */
export class Renderer<F extends Frame = Frame, O extends Output = Output> {
  /** Counts the groups and lines that were broken, for `afterBreak`. */
  private breaks = 0;
  protected readonly margin: number;

  constructor(
    protected readonly root: F,
    protected readonly output: O,
    margin: number,
  ) {
    this.margin = Math.min(margin, NEVER_FITS - 1);
    this.root.group = output.mark(MarkKind.Group);
  }

  run(doc: Doc): void {
    const { output } = this;
    let frame: F | null = this.root.push([toPart(doc)]);
    while (frame !== null) {
      const current: F = frame;
      const { parts } = current;
      let { index } = current;
      while (frame === current && index < parts.length) {
        const part = parts[index++];
        if (typeof part === "string") {
          output.write(part, part.length);
        } else {
          current.index = index;
          frame = this.start(current, part);
        }
      }
      if (frame === current)
        frame = current.pending === null ? current.parent : this.finish(current, current.pending);
    }
  }

  /** Prints a node, or returns the frame that will. */
  protected start(frame: F, node: DocNode): F {
    const { output } = this;
    switch (node.kind) {
      case DocKind.Text:
        output.write(node.text, node.width);
        return frame;
      case DocKind.Verbatim:
        output.writeVerbatim(node.text, node.width);
        return frame;
      case DocKind.Lines:
        output.writeLines(node.text, node.head, node.amount);
        return frame;
      case DocKind.HardLine:
        this.newline(frame, node, null);
        return frame;
      case DocKind.Line:
      case DocKind.FillLine:
      case DocKind.LastFillLine:
        if (frame.group !== null && !this.hasRoom(node, frame.group)) this.newline(frame, node, frame.group);
        else if (node.text !== "") output.write(node.text, node.width);
        return frame;
      case DocKind.CountFrom:
        output.countFrom(this.indentFor((node.detail as Break).target, frame));
        return frame;
      case DocKind.Concat:
        return frame.push(node.parts);
      case DocKind.Scope:
        return this.applyScope(frame.push(node.parts), node.detail as Scope);
      case DocKind.LocalGroup:
        return this.startLocalGroup(frame, node);
      case DocKind.IfBreak:
        // What it prints cannot be taken back.
        if (frame.group !== null) frame.group.room = NEVER_FITS;
        return frame.push([node.parts[frame.group === null ? 1 : 0]]);
      case DocKind.Hug:
        return this.startHug(frame, node);
      case DocKind.Choice:
        return this.startChoice(frame, node, frame.reserve);
      case DocKind.AfterBreak: {
        const inner = this.defer(frame.push((node.parts[0] as DocNode).parts), node, null);
        inner.brokenBefore = this.breaks;
        return inner;
      }
      case DocKind.Outdent:
        output.hold();
        return this.defer(frame.push(node.parts), node, output.mark(MarkKind.Anchor));
      default:
        throw new TypeError("this document needs the render of jlformat/doc");
    }
  }

  protected startChoice(frame: F, node: DocNode, reserve: number): F {
    const place = { column: this.output.column, indent: frame.indent, reserve, margin: this.margin };
    return frame.push([toPart((node.detail as (place: Place) => Doc)(place))]);
  }

  protected defer(frame: F, node: DocNode, start: Mark | null): F {
    frame.pending = node;
    frame.start = start;
    return frame;
  }

  /** Does the work that waited for a frame's parts, and returns the frame to go on with. */
  protected finish(frame: F, node: DocNode): F {
    const parent = frame.parent as F;
    if (node.kind === DocKind.AfterBreak) {
      return this.breaks > frame.brokenBefore ? parent.push([node.parts[1]]) : parent;
    }
    const start = frame.start as Mark;
    if (node.kind === DocKind.Hug) this.finishHug(parent, node, start);
    else
      this.output.move(
        start.index,
        start.column,
        node.amount,
        node.flags & DocFlag.Rejoins ? this.margin : NEVER_JOINS,
      );
    this.output.release();
    return parent;
  }

  protected hasRoom(line: DocNode, group: Mark): boolean {
    if (line.kind === DocKind.Line) return false;
    const reserve = line.kind === DocKind.LastFillLine ? group.reserve : 0;
    return this.output.column + line.width + line.amount + reserve <= this.margin;
  }

  protected indentFor({ origin, by }: Adjustment, frame: F): number {
    if (origin === Origin.Column) return this.output.column + by;
    if (origin === Origin.MovingColumn) return this.output.realColumn + by;
    if (origin === Origin.Indent || frame.group === null) return frame.indent + by;
    return (origin === Origin.GroupIndent ? frame.group.indent : frame.group.column) + by;
  }

  private anchorFor({ origin }: Adjustment, frame: F): Mark | null {
    if (origin === Origin.MovingColumn) return this.output.mark(MarkKind.Anchor);
    return origin >= Origin.GroupIndent && frame.group !== null ? frame.group.anchor : frame.anchor;
  }

  protected newline(frame: F, node: DocNode, owner: Mark | null): void {
    if (owner !== null) this.breaks++;
    if (this.output.isHeld) return void this.markNewline(frame, node, owner);
    const { target, before, countFrom } = node.detail as Break;
    this.output.newline(before, this.indentFor(target, frame));
    if (countFrom !== null) this.output.countFrom(this.indentFor(countFrom, frame));
  }

  private markNewline(frame: F, node: DocNode, owner: Mark | null): Mark {
    const { target, flat, flatWidth, before, countFrom, joinSlack, endWidth } = node.detail as Break;
    const line = this.output.markNewline(this.indentFor(target, frame), this.anchorFor(target, frame));
    line.owner = owner;
    line.flat = flat;
    line.flatWidth = flatWidth;
    line.before = before;
    line.beforeWidth = endWidth;
    line.room = joinSlack;
    if (countFrom !== null) this.output.countFrom(this.indentFor(countFrom, frame));
    return line;
  }

  protected applyScope(frame: F, scope: Scope): F {
    const change =
      frame.group === null ? scope.flat : this.output.atLineStart ? scope.atLineStart : scope.broken;
    if (change.origin === Origin.Indent) {
      frame.indent += change.by;
    } else {
      frame.indent = this.indentFor(change, frame);
      frame.anchor = this.anchorFor(change, frame);
    }
    if (frame.reserve !== UNLIMITED_ROOM)
      frame.reserve = (change.keepsReserve ? frame.reserve : 0) + change.reserve;
    return frame;
  }

  protected breakGroup(frame: F, room: number, isQuiet = false): void {
    const group = this.output.mark(MarkKind.Group);
    group.indent = frame.indent;
    group.anchor = frame.anchor;
    group.reserve = frame.reserve;
    group.room = room;
    frame.group = group;
    if (!isQuiet) this.breaks++;
  }

  private startLocalGroup(frame: F, node: DocNode): F {
    const inner = frame.push(node.parts);
    const room = node.width + frame.reserve;
    const isQuiet = (node.flags & DocFlag.Quiet) !== 0;
    if (node.flags & DocFlag.StaysBroken) this.breakGroup(inner, NEVER_FITS, isQuiet);
    else if (node.flags & DocFlag.Forced || this.output.column + room > this.margin)
      this.breakGroup(inner, room, isQuiet);
    else inner.group = null;
    return node.detail === null ? inner : this.applyScope(inner, node.detail as Scope);
  }

  private startHug(frame: F, node: DocNode): F {
    const { flat, flatWidth, indents, target } = node.detail as Break;
    const inner = frame.push(node.parts);
    if (frame.group === null) {
      this.output.write(flat, flatWidth);
      return inner;
    }
    if (indents) inner.indent = this.indentFor(target, frame);
    this.output.hold();
    return this.defer(inner, node, this.markNewline(frame, node, frame.group));
  }

  private finishHug(frame: F, node: DocNode, line: Mark): void {
    const { output, margin } = this;
    const { indents, rejoins, dedent, keepsShape } = node.detail as Break;
    const column = line.column + line.flatWidth;
    const firstLine = output.lineAfter(line);
    if (column + (node.amount < 0 ? firstLine.width : node.amount) + frame.reserve > margin) {
      // To be joined later, the group needs its indentation to spare.
      if (indents) (frame.group as Mark).room += dedent;
      return;
    }
    line.joined = true;
    if (dedent !== 0 || rejoins) output.move(line.index, column, dedent, rejoins ? margin : NEVER_JOINS);
    else if (firstLine.isLast) output.shiftColumn(column + firstLine.width - output.column);
    if (keepsShape) output.move(line.index, column, indentationOf(line) - dedent - column, NEVER_JOINS);
  }
}
