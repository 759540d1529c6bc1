/** The lines between a block's header and what closes it. */
import { hardline, nest } from "../../doc/algebra.js";
import { type Doc, widthOf } from "../../doc/node.js";
import { Gap } from "../../syntax/gap.js";
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { endsInOpenOperator } from "../../syntax/queries.js";
import { canBeDocstring } from "../../syntax/spelling.js";
import { alignSiblings } from "./alignment/siblings.js";
import { Context } from "./context.js";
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
  Flush = 1 << 0,
  /** Blank lines at its edges are kept even by `remove_extra_newlines`. */
  KeepsEdges = 1 << 1,
  /** A string before a statement would be its docstring. */
  HasDocstrings = 1 << 2,
  /** A blank line sets it off from a header that broke. */
  SetOff = 1 << 3,
  /** Its `;` are dropped even in `:(…)`. */
  DropsSemicolons = 1 << 4,
  /** The body of a `catch`, a `finally` or the `else` between them. */
  Handler = 1 << 5,
}

/** `for x in xs; #= c =# end` has the comment in its body, not after its header. */
function onNewLine(gap: Gap): Gap {
  return /^[ \t]*#=/.test(gap.text)
    ? new Gap(`\n${gap.text}`, gap.newlines + 1, gap.hasLineComment, true, true)
    : gap;
}

/** After a line that ends in a comment, the comment lines above `else` or `elseif` line up with that word. */
const leadsClause = (gap: Gap, { kind }: SyntaxNode): boolean =>
  gap.hasLineComment && (kind === Kind.Else || kind === Kind.ElseIf) && /^[ \t]*#(?!=)/.test(gap.text);

function statementContext({ quirks }: Lowering, context: number, indent: number): number {
  const inner = (indent === 0 ? context & ~Context.Assigned : context & Context.Inherited) & ~Context.Quoted;
  const endsValue = quirks.findsStandaloneLogicOutwards && (context & Context.Assigned) === 0;
  return endsValue ? inner & ~Context.LogicalValue : inner;
}

export class Body {
  readonly lines: Doc[] = [];
  readonly indent: number;
  /** That of its widest statement, with the indentation. */
  width = 0;
  /** How many of the parts end the header's line, or -1 if a comment or a blank line follows that. */
  headerEnd = -1;
  isEmpty = true;
  /** It starts or ends with a line of comment. */
  hasEdgeComment = false;
  /** `#! format: noindent` */
  isUnindented = false;

  /** `closer` is what follows the body, such as `else` or `end`. */
  constructor(
    private readonly cx: Lowering,
    private readonly context: number,
    private readonly rules: BodyRule,
    statements: readonly SyntaxNode[],
    closer: SyntaxNode,
  ) {
    this.indent = rules & BodyRule.Flush ? 0 : cx.settings.indent;
    const inner = statementContext(cx, context, this.indent);
    alignSiblings(cx, statements, inner);
    let previous: SyntaxNode | null = null;
    /** What stood before a `;` that has been passed. */
    let carried: Gap | null = null;
    for (let i = 0; i <= statements.length; i++) {
      const node = i < statements.length ? statements[i] : closer;
      const gap: Gap =
        carried === null ? node.gap : withoutSemicolon(carried, previous ? node.gap : onNewLine(node.gap));
      if (node.kind === Kind.Semicolon) {
        carried = gap;
        continue;
      }
      // A line break does not end `i = :`, so that keeps its `;`, and the `:` of `if a : end` gains one.
      const isOpen = previous !== null && endsInOpenOperator(previous);
      const hasSemicolon = isOpen || (carried !== null && this.keepsSemicolon(previous, node === closer));
      if (hasSemicolon && previous !== null) this.lines.push(";");
      if (node === closer) this.pushLastGap(gap, closer);
      else this.pushGap(gap);
      // A `;` that opens a body sticks to the first statement, or has a line to itself.
      const opens = hasSemicolon && previous === null;
      const sticks = opens && node !== closer && !cx.quirks.keepsSemicolonsInBlocks;
      if (opens && !sticks) this.lines.push(hardline, ";");
      if (node !== closer)
        this.pushStatement(sticks ? [";", lower(cx, node, inner)] : lower(cx, node, inner));
      [previous, carried] = [node, null];
    }
  }

  /** Without its `;`, the string in `"a"; f` would document `f`. */
  private keepsSemicolon(statement: SyntaxNode | null, isLast: boolean): boolean {
    const { cx, context, rules } = this;
    if (
      cx.quirks.keepsSemicolonsInBlocks ||
      (context & Context.Quoted && (rules & BodyRule.DropsSemicolons) === 0)
    )
      return true;
    return (
      statement !== null && canBeDocstring(statement) && (rules & BodyRule.HasDocstrings) !== 0 && !isLast
    );
  }

  private get dropsBlankEdges(): boolean {
    return this.cx.settings.remove_extra_newlines && (this.rules & BodyRule.KeepsEdges) === 0;
  }

  private pushEdge(gap: Gap): void {
    this.hasEdgeComment ||= gap.hasLineComment && hasLinesOfItsOwn(gap);
    this.isUnindented ||= hasNoIndentMarker(gap);
    pushStatementGap(this.cx, this.lines, gap);
    if (this.isEmpty && !hasLinesOfItsOwn(gap)) this.headerEnd = this.lines.length;
  }

  private pushGap(gap: Gap): void {
    if (!this.isEmpty) pushStatementGap(this.cx, this.lines, gap);
    else this.pushEdge(this.dropsBlankEdges ? withoutBlankEdge(gap, "start") : gap);
  }

  private pushLastGap(gap: Gap, closer: SyntaxNode): void {
    const { lines } = this;
    const from = lines.length;
    this.pushEdge(
      this.dropsBlankEdges && closer.kind === Kind.EndKeyword ? withoutBlankEdge(gap, "end") : gap,
    );
    if (leadsClause(gap, closer)) lines.push(nest(-this.indent, lines.splice(from)));
  }

  private pushStatement(statement: Doc): void {
    const isMeasuredFromKeyword = this.isEmpty && this.indent > 0 && (this.rules & BodyRule.Handler) === 0;
    this.lines.push(isMeasuredFromKeyword ? this.cx.shapes.firstStatement : hardline, statement);
    this.width = Math.max(this.width, this.indent + widthOf(statement));
    this.isEmpty = false;
  }
}
