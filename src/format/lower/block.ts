/** Builds the document of a construct that ends in `end`, header by header and body by body. */
import { concat, hardline, nest, softline } from "../../doc/algebra.js";
import { afterBreak, localGroup, measure, outdent } from "../../doc/local.js";
import { canBreak, type Doc, mustBreak, widthOf } from "../../doc/node.js";
import { Gap } from "../../syntax/gap.js";
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { endsInOpenOperator } from "../../syntax/queries.js";
import { alignSiblings } from "./alignment/siblings.js";
import { Context } from "./context.js";
import { gapDoc, SPACE } from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import {
  hasLinesOfItsOwn,
  hasNoIndentMarker,
  pushStatementGap,
  withoutBlankEdge,
  withoutSemicolon,
} from "./statement-gaps.js";

export enum BodyRule {
  None = 0,
  /** Not indented. */
  Flush = 1,
  /** Blank lines at its edges are kept even by `remove_extra_newlines`. */
  KeepsEdges = 2,
  /** A string before a statement would be its docstring. */
  HasDocstrings = 4,
  /** A blank line sets it off from a header that broke. */
  SetOff = 8,
  /** Its `;` are dropped even in `:(…)`. */
  DropsSemicolons = 16,
  /** The body of a `catch`, a `finally` or the `else` between them. */
  Handler = 32,
}

/** `for x in xs; #= c =# end` has the comment in its body, not after its header. */
function onNewLine(gap: Gap): Gap {
  return /^[ \t]*#=/.test(gap.text)
    ? new Gap(`\n${gap.text}`, gap.newlines + 1, gap.hasLineComment, true, true)
    : gap;
}

/** Without its `;`, the string in `"a"; f` would document `f`. */
const keepsSemicolon = (statement: SyntaxNode, takesDocstring: boolean): boolean =>
  statement.kind === Kind.String ? takesDocstring : endsInOpenOperator(statement);

/** After a line that ends in a comment, the comment lines above `else` or `elseif` line up with that word. */
const leadsClause = (gap: Gap, { kind }: SyntaxNode): boolean =>
  gap.hasLineComment && (kind === Kind.Else || kind === Kind.ElseIf) && /^[ \t]*#(?!=)/.test(gap.text);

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
  section(header: Doc, body: SyntaxNode | undefined, closer: SyntaxNode, rules = BodyRule.None): this {
    const { cx } = this;
    const statements = body?.children ?? [];
    const indent = rules & BodyRule.Flush ? 0 : cx.settings.indent;
    const context = (indent === 0 ? this.context : this.context & Context.Inherited) & ~Context.Quoted;
    const dropsEdges = cx.settings.remove_extra_newlines && (rules & BodyRule.KeepsEdges) === 0;
    alignSiblings(cx, statements, context);
    this.width = Math.max(this.width, widthOf(header));

    const isHandler = (rules & BodyRule.Handler) !== 0;
    const isQuoted = (this.context & Context.Quoted) !== 0 && (rules & BodyRule.DropsSemicolons) === 0;
    const lines: Doc[] = [];
    let previous: SyntaxNode | null = null;
    /** What stood before a dropped `;`. */
    let carried: Gap | null = null;
    let isUnindented = false;
    let setOffAt = -1;
    for (let i = 0; i <= statements.length; i++) {
      const node = i < statements.length ? statements[i] : closer;
      let gap: Gap =
        carried === null ? node.gap : withoutSemicolon(carried, previous ? node.gap : onNewLine(node.gap));
      if (node.kind === Kind.Semicolon) {
        carried = gap;
        continue;
      }
      const isEdge = node === closer ? node.kind === Kind.EndKeyword : previous === null;
      if (isEdge && dropsEdges) gap = withoutBlankEdge(gap, node === closer);
      this.hasEdgeComment ||=
        (previous === null || node === closer) && gap.hasLineComment && gap.newlines > 1;
      if (previous === null || node === closer) isUnindented ||= hasNoIndentMarker(gap);
      const takesDocstring = (rules & BodyRule.HasDocstrings) !== 0 && node !== closer;
      if (carried !== null && previous !== null && (isQuoted || keepsSemicolon(previous, takesDocstring)))
        lines.push(";");
      const lead = carried !== null && previous === null && isQuoted ? ";" : "";
      carried = null;
      const from = lines.length;
      pushStatementGap(cx, lines, gap);
      if (node === closer && leadsClause(gap, closer)) lines.push(nest(-indent, lines.splice(from)));
      if (node === closer) {
        if (lead !== "") lines.push(hardline, lead);
        break;
      }
      if (previous === null && rules & BodyRule.SetOff && !hasLinesOfItsOwn(gap)) setOffAt = lines.length;
      const statement = lower(cx, node, context);
      this.width = Math.max(this.width, indent + widthOf(statement));
      lines.push(
        previous === null && indent > 0 && !isHandler ? cx.shapes.firstStatement : hardline,
        lead,
        statement,
      );
      previous = node;
    }

    // The blank line goes again if a hug finds that the whole block fits.
    this.isSetOff ||= setOffAt >= 0;
    const blankLine = this.isSetOff && mustBreak(header) ? hardline : softline;

    this.parts.push(setOffAt < 0 ? header : afterBreak([header, lines.splice(0, setOffAt)], blankLine));
    const indented = nest(indent, lines);
    this.parts.push(isUnindented ? outdent(indent, indented) : indented, hardline);
    return this;
  }

  end(): Doc {
    this.parts.push("end");
    const measured = measure(this.width, this.parts);
    const block = this.hasEdgeComment
      ? localGroup(measured, "first")
      : this.isSetOff
        ? localGroup(measured)
        : measured;
    if (canBreak(this.parts[0])) this.cx.headerWidths.set(block, widthOf(this.parts[0]));
    return block;
  }
}

function isEmpty(body: SyntaxNode | undefined, end: SyntaxNode, countsLineBreaks: boolean): boolean {
  const isBlank = ({ gap }: SyntaxNode): boolean =>
    !gap.hasComment && !(countsLineBreaks && gap.newlines > 0);
  return (
    isBlank(end) && (body?.children ?? []).every((child) => child.kind === Kind.Semicolon && isBlank(child))
  );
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
  const staysOpen = cx.keepsBreaks && (node.kind === Kind.Begin || node.kind === Kind.Quote);
  if (staysOpen || !isEmpty(body, end, cx.keepsBreaks))
    return new BlockBuilder(cx, context).section(header, body, end, rules).end();
  const width = widthOf(header) + " end".length;
  return measure(width, [header, " end"], width);
}
