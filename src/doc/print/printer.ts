import { hardline } from "../algebra.js";
import { hardlineAt } from "../local.js";
import { type Doc, DocFlag, DocKind, type DocNode, type Part, toPart, isLeaf, isLocal } from "../node.js";
import { flatTextOf, unpack } from "../packed.js";
import { type Break, Origin, type Scope } from "../placement.js";
import type { Mark } from "../render/mark.js";
import { NEVER_FITS, Renderer } from "../render/renderer.js";
import { distanceOf, type Extent, Fact, fitsIn, followedBy } from "./extent.js";
import { FlatWriter } from "./flat-writer.js";
import { Mode, PrintFrame } from "./frame.js";
import { NO_MARGIN } from "./margin.js";
import type { PrintOutput } from "./output.js";
import { Ruler } from "./ruler.js";

/** Text that waits for the end of the line, with the settings of the place where it stood. */
type Waiting = Pick<PrintFrame, "indent" | "margin" | "mode" | "group" | "paint"> & {
  readonly node: DocNode;
};

/** Renders every builder: those that look at what follows them here, and the local ones in `Renderer`. */
export class Printer extends Renderer<PrintFrame, PrintOutput> {
  private frame: PrintFrame | null;
  private readonly ruler = new Ruler();
  private readonly flatWriter: FlatWriter;
  private readonly waiting: Waiting[] = [];
  /** Set by a hard line in a fitted layout: the test that chose that layout saw nothing after it. */
  private testsNextGroup = false;

  constructor(doc: Doc, output: PrintOutput, width: number) {
    super(new PrintFrame(), output, width);
    this.flatWriter = new FlatWriter(output, this.ruler);
    this.frame = this.root.push([toPart(doc)]);
  }

  /** Prints until some lines are finished, and returns them. After the last, it returns null. */
  nextChunk(): string | null {
    const { output } = this;
    let { frame } = this;
    if (frame === null) return null;
    while (frame !== null && output.chunk === null) {
      if (frame.index === frame.end) {
        frame = this.leave(frame);
      } else if (frame.isFlow) {
        frame = this.stepFlow(frame);
      } else {
        const part: Part = frame.parts[frame.index++];
        if (typeof part === "string") output.write(part, part.length);
        else frame = this.enter(frame, part);
      }
    }
    this.frame = frame;
    const chunk = frame === null ? output.finish() : output.chunk;
    output.chunk = null;
    return chunk;
  }

  /** Prints a node, or returns the frame that will. */
  private enter(frame: PrintFrame, node: DocNode): PrintFrame {
    const { output } = this;
    switch (node.kind) {
      case DocKind.Text:
        output.write(node.text, node.width);
        return frame;
      case DocKind.Line:
      case DocKind.FillLine:
      case DocKind.LastFillLine:
        if (frame.group !== null && !this.hasRoom(node, frame.group))
          return this.endLine(frame, node, frame.group);
        output.write(node.text, node.width);
        return frame;
      case DocKind.HardLine:
      case DocKind.LiteralLine:
        return this.endLine(frame, node, null);
      case DocKind.Concat:
        return frame.push(node.parts);
      case DocKind.Scope:
        return this.applyScope(frame.push(node.parts), node.detail as Scope);
      case DocKind.Group:
      case DocKind.Alternatives:
        return this.startGroup(frame, node);
      case DocKind.Packed:
        return this.startPacked(frame, node);
      case DocKind.IfBreak:
        // What it prints cannot be taken back.
        if (frame.group !== null) frame.group.room = NEVER_FITS;
        return frame.pushPart(node.parts, this.isBroken(frame, node) ? 0 : 1);
      case DocKind.FlushTrailing:
        return this.waiting.length > 0 ? frame.push([hardline as Part]) : frame;
      case DocKind.Trim:
        output.trim();
        return frame;
      case DocKind.Trailing: {
        const { indent, margin, mode, group, paint } = frame;
        this.waiting.push({ node, indent, margin, mode, group, paint });
        return frame;
      }
      default:
        if (isLocal(node.kind)) return this.startLocal(frame, node);
        return isLeaf(node.kind) ? this.start(frame, node) : this.setUp(frame.push(node.parts), node);
    }
  }

  /** Makes a new frame's settings those that `node` asks for. */
  private setUp(frame: PrintFrame, node: DocNode): PrintFrame {
    const { margin } = frame;
    switch (node.kind) {
      case DocKind.Flow:
        frame.isFlow = frame.mode !== Mode.Flat;
        return frame;
      case DocKind.Flat:
        return flatten(frame, Mode.Flat);
      case DocKind.NestIfBreak:
      case DocKind.NestIfFlat:
        if (frame.group !== null) frame.group.room = NEVER_FITS;
        if (node.amount === 0 || this.isBroken(frame, node) !== (node.kind === DocKind.NestIfBreak))
          return frame;
        return frame.moveTo(margin.stepTo(frame.indent + node.amount));
      case DocKind.Prefix: {
        const prefix = this.output.prefixAt(frame.indent, margin.prefix, node.detail as string);
        return frame.moveTo(margin.stepTo(prefix.width, prefix));
      }
      case DocKind.Dedent:
        return frame.moveTo(margin.stepBack());
      case DocKind.MarkRoot:
        return frame.moveTo(margin.asRoot(frame.indent));
      case DocKind.AtRoot:
        return frame.moveTo(margin.root ?? NO_MARGIN);
      default:
        return this.startAnnotation(frame, node);
    }
  }

  private startAnnotation(frame: PrintFrame, node: DocNode): PrintFrame {
    const { observer } = this.output;
    if (observer === null) return frame;
    frame.paint = observer.paintFor(node.detail, frame.paint);
    this.output.cross("start", node.detail, frame.paint);
    return this.defer(frame, node, null);
  }

  private leave(frame: PrintFrame): PrintFrame | null {
    const { pending, parent } = frame;
    if (parent === null) return this.waiting.length > 0 ? this.startWaiting(frame) : null;
    if (pending === null) return parent;
    if (pending.kind === DocKind.Annotation) this.output.cross("end", pending.detail, parent.paint);
    else if (pending.kind === DocKind.Trailing) this.output.repaint(parent.paint);
    else return this.finish(frame, pending);
    return parent;
  }

  private isBroken(frame: PrintFrame, { detail: name }: DocNode): boolean {
    return name === null ? frame.group !== null : this.ruler.isBroken(name);
  }

  protected override applyScope(frame: PrintFrame, scope: Scope): PrintFrame {
    const { indent } = frame;
    super.applyScope(frame, scope);
    if (frame.indent !== indent || scope.broken.origin !== Origin.Indent)
      frame.margin = frame.margin.stepTo(frame.indent);
    return frame;
  }

  private endLine(frame: PrintFrame, node: DocNode, owner: Mark | null): PrintFrame {
    if (frame.mode === Mode.Fitted) this.testsNextGroup = true;
    if (this.waiting.length > 0) {
      // The line comes up again after the text that waited for it, and then no hug may take it back.
      frame.index--;
      if (owner !== null) owner.room = NEVER_FITS;
      return this.startWaiting(frame);
    }
    if (node.kind === DocKind.LiteralLine) {
      const { prefix, indent } = frame.margin.root ?? NO_MARGIN;
      this.output.prefix = prefix;
      this.output.literalNewline(indent);
    } else {
      this.output.prefix = frame.margin.prefix;
      this.newline(frame, node, owner);
    }
    return frame;
  }

  /** Stacks a frame for each waiting text, so that the first is printed first. */
  private startWaiting(frame: PrintFrame): PrintFrame {
    for (const { node, ...settings } of this.waiting.splice(0).reverse())
      frame = this.defer(Object.assign(frame.push(node.parts), settings), node, null);
    this.output.repaint(frame.paint);
    return frame;
  }

  private get room(): number {
    return this.margin - this.output.column;
  }

  private fits(extent: Extent): boolean {
    return fitsIn(extent, this.room, this.waiting.length > 0);
  }

  private fitsWithRest(frame: PrintFrame, part: Part): boolean {
    const own = this.ruler.measure(part, "flat");
    if (!this.fits(own)) return false;
    return (own & Fact.EndsLine) !== 0 || this.fits(followedBy(own, frame.restOfLine(this.ruler)));
  }

  /** Whether, when it is flat, a part is nothing but text on one line. */
  private isPlain(part: Part): boolean {
    if (typeof part === "string") return true;
    const flushes = this.waiting.length > 0 ? DocFlag.Flushes : DocFlag.None;
    return (part.flags & (DocFlag.MustBreak | DocFlag.Irregular | flushes)) === 0;
  }

  /** Prints some of `parts` flat, or returns the frame that will. */
  private startFlat(
    frame: PrintFrame,
    parts: readonly Part[],
    index: number,
    end: number,
    mode: Mode,
  ): PrintFrame {
    if (mode === Mode.Flat && this.output.observer === null) {
      this.flatWriter.write(parts, index, end);
      return frame;
    }
    const inner = flatten(frame.push(parts), frame.mode === Mode.Flat ? Mode.Flat : mode);
    inner.index = index;
    inner.end = end;
    return inner;
  }

  private startBroken(frame: PrintFrame): PrintFrame {
    frame.mode = Mode.Free;
    this.breakGroup(frame, NEVER_FITS);
    return frame;
  }

  private startGroup(frame: PrintFrame, node: DocNode): PrintFrame {
    const { parts, detail: name } = node;
    const isTested = frame.mode === Mode.Free || (frame.mode === Mode.Fitted && this.testsNextGroup);
    if (isTested) this.testsNextGroup = false;
    if (name !== null) this.ruler.noteFlat(name);
    if (node.kind === DocKind.Alternatives) {
      for (let i = 0; i === 0 || i < parts.length - 1; i++) {
        if (!isTested || this.fitsWithRest(frame, parts[i]))
          return this.startFlat(frame, parts, i, i + 1, this.flatModeOf(parts[i]));
      }
    } else if ((node.flags & DocFlag.MustBreak) === 0 && (!isTested || this.fitsWithRest(frame, node))) {
      return this.startFlat(frame, parts, 0, parts.length, this.flatModeOf(node));
    }
    if (name !== null) this.ruler.noteBroken(name);
    const inner = node.kind === DocKind.Group ? frame.push(parts) : frame.pushPart(parts, parts.length - 1);
    return this.startBroken(inner);
  }

  private startPacked(frame: PrintFrame, node: DocNode): PrintFrame {
    if (frame.mode !== Mode.Free || !this.fitsWithRest(frame, node))
      return this.startGroup(frame, unpack(node.text));
    this.testsNextGroup = false;
    this.output.write(flatTextOf(node.text), node.width);
    return frame;
  }

  /** Plain text that fits has no decision left in it, unless a group in it is yet to be tested. */
  private flatModeOf(part: Part): Mode {
    if (typeof part === "string") return Mode.Flat;
    if (!this.isPlain(part)) return Mode.Fitted;
    return isLeaf(part.kind) || (part.width <= this.room && !this.testsNextGroup) ? Mode.Flat : Mode.Fitted;
  }

  /** Decides an item of a `flow`, and the separator after it. */
  private stepFlow(frame: PrintFrame): PrintFrame {
    const { ruler } = this;
    const { parts, index, end } = frame;
    const item = ruler.measure(parts[index], "flat");
    const isItemFlat = (item & Fact.Forced) === 0 && this.fits(item);
    let isSeparatorFlat = isItemFlat;
    if (isItemFlat && index + 2 < end) {
      const next = followedBy(
        ruler.measure(parts[index + 1], "flat"),
        ruler.measure(parts[index + 2], "flat"),
      );
      const pair = followedBy(item, next);
      isSeparatorFlat = (pair & Fact.Forced) === 0 && this.fits(pair);
    }
    frame.index = Math.min(index + 2, end);
    if (index + 1 === end) return this.startFlowPart(frame, index, isItemFlat);
    if (isItemFlat && this.flatModeOf(parts[index]) === Mode.Flat && this.output.observer === null) {
      this.flatWriter.write(parts, index, index + 1);
      return this.startFlowPart(frame, index + 1, isSeparatorFlat);
    }
    // The separator's frame lies under the item's, which sees it as what follows.
    const separator = frame.pushPart(parts, index + 1);
    if (isSeparatorFlat) flatten(separator, Mode.Fitted);
    else this.startBroken(separator);
    return this.startFlowPart(separator, index, isItemFlat);
  }

  private startFlowPart(frame: PrintFrame, index: number, isFlat: boolean): PrintFrame {
    const { parts } = frame;
    if (isFlat) return this.startFlat(frame, parts, index, index + 1, this.flatModeOf(parts[index]));
    return this.startBroken(frame.pushPart(parts, index));
  }

  private startLocal(frame: PrintFrame, node: DocNode): PrintFrame {
    const { kind, parts, flags } = node;
    if (frame.mode !== Mode.Free && (flags & DocFlag.MustBreak) === 0) {
      if (kind === DocKind.Hug) return this.start(frame, node);
      return kind === DocKind.AfterBreak ? frame.pushPart(parts, 0) : frame.push(parts);
    }
    if (kind === DocKind.Choice && flags & DocFlag.LooksAhead)
      return this.startChoice(frame, node, distanceOf(frame.restOfLine(this.ruler)));
    if (kind === DocKind.Hug && frame.group !== null && this.waiting.length > 0) {
      // A comment ends the line, so there is nothing to pull the contents up to.
      const shape = node.detail as Break;
      const contents = frame.push(parts);
      if (shape.indents) contents.indent = this.indentFor(shape.target, frame);
      const newline = contents.push([hardlineAt(shape) as Part]);
      newline.indent = frame.indent;
      return newline;
    }
    this.output.prefix = frame.margin.prefix;
    const inner = this.start(frame, node);
    if (kind === DocKind.LocalGroup) inner.mode = Mode.Free;
    // A hug can indent without a scope.
    if (inner.indent !== inner.margin.indent) inner.moveTo(inner.margin.stepTo(inner.indent));
    return inner;
  }
}

function flatten(frame: PrintFrame, mode: Mode): PrintFrame {
  frame.mode = mode;
  frame.group = null;
  return frame;
}
