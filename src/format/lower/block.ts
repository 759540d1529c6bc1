/** Builds the document of a construct that ends in `end`, header by header and body by body. */
import { concat, hardline, nest, softline } from "../../doc/algebra.js";
import { afterBreak, choose, localGroup, measure, outdent } from "../../doc/local.js";
import { canBreak, type Doc, mustBreak, widthOf } from "../../doc/node.js";
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { Body, BodyRule } from "./body.js";
import { gapDoc, SPACE } from "./joints.js";
import type { Lowering } from "./lowering.js";

/** A keyword and what follows it on its line. */
export function headerDoc(cx: Lowering, keyword: string, node: SyntaxNode, doc: Doc): Doc {
  const gap = gapDoc(cx, node.gap, SPACE);
  return concat([keyword, node.gap.hasLineComment ? nest(cx.settings.indent, gap) : gap, doc]);
}

export class BlockBuilder {
  private readonly parts: Doc[] = [];
  /** A block is as wide as its widest header or statement. */
  private width = 0;
  private isSetOff = false;
  private hasEdgeComment = false;

  constructor(
    private readonly cx: Lowering,
    private readonly context: number,
  ) {}

  /** Adds a header and its body. `closer` is what follows the body, such as `else` or `end`. */
  section(
    header: Doc,
    statements: Pick<SyntaxNode, "children"> | undefined,
    closer: SyntaxNode,
    rules = BodyRule.None,
  ): this {
    const body = new Body(this.cx, this.context, rules, statements?.children ?? [], closer);
    if ((rules & BodyRule.SetOff) === 0 || body.isEmpty || body.headerEnd < 0) return this.push(header, body);
    // The blank line goes again if a hug finds that the whole block fits.
    this.isSetOff = true;
    const blankLine = mustBreak(header) ? hardline : softline;
    return this.push(afterBreak([header, body.lines.splice(0, body.headerEnd)], blankLine), body);
  }

  /** The same, with a blank line after the header if `isDue` says so by then. */
  sectionSetOffIf(isDue: () => boolean, header: Doc, statements: SyntaxNode, closer: SyntaxNode): this {
    const body = new Body(this.cx, this.context, BodyRule.None, statements.children, closer);
    if (body.headerEnd >= 0)
      body.lines.splice(
        body.headerEnd,
        0,
        choose("", () => (isDue() ? hardline : "")),
      );
    return this.push(header, body);
  }

  /** Makes the sections so far count as wider. */
  widen(columns: number): void {
    this.width += columns;
  }

  private push(header: Doc, body: Body): this {
    const indented = nest(body.indent, body.lines);
    this.parts.push(header, body.isUnindented ? outdent(body.indent, indented) : indented, hardline);
    this.width = Math.max(this.width, widthOf(header), body.width);
    this.hasEdgeComment ||= body.hasEdgeComment;
    return this;
  }

  end(): Doc {
    const { parts } = this;
    parts.push("end");
    let block = measure(this.width, parts);
    // A comment line at the edge of a body makes an operator before the block try its hug.
    if (this.hasEdgeComment || this.isSetOff)
      block = localGroup(block, this.hasEdgeComment ? "first" : "fit");
    if (canBreak(parts[0])) this.cx.headerWidths.set(block, widthOf(parts[0]));
    return block;
  }
}

/** How many line breaks an empty block may have had, and still become one line. */
function collapsibleLineBreaks({ keepsBreaks, quirks, settings }: Lowering, kind: Kind): number {
  const isPlain = kind === Kind.Begin || kind === Kind.Quote;
  if (!quirks.emptyBlocksKeepBlankLines) return !keepsBreaks ? Infinity : isPlain ? -1 : 0;
  if (keepsBreaks && !isPlain) return 0;
  return settings.remove_extra_newlines && kind !== Kind.Module ? Infinity : 1;
}

/** A block that is one line when it is empty, like `struct Unit end`. */
export function lowerCollapsible(
  cx: Lowering,
  node: SyntaxNode,
  header: Doc,
  context: number,
  rules: BodyRule,
): Doc {
  const end = node.children[node.children.length - 1];
  const last = node.children[node.children.length - 2];
  const body = last.kind === Kind.Block ? last : undefined;
  const lineBreaks = collapsibleLineBreaks(cx, node.kind);
  const isBlank = ({ gap }: SyntaxNode): boolean => !gap.hasComment && gap.newlines <= lineBreaks;
  const isEmpty =
    isBlank(end) && (body?.children ?? []).every((child) => child.kind === Kind.Semicolon && isBlank(child));
  if (!isEmpty) return new BlockBuilder(cx, context).section(header, body, end, rules).end();
  const width = widthOf(header) + " end".length;
  return measure(width, [header, " end"], width);
}
