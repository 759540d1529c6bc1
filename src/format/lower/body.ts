/** The lines between a block's header and what closes it. */
import { hardline, nest } from "../../doc/algebra.js";
import { type Doc, widthOf } from "../../doc/node.js";
import { type Gap, joinGaps, NEWLINE_GAP } from "../../syntax/gap.js";
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { endsInOpenOperator } from "../../syntax/queries.js";
import { canBeDocstring, endsInOpenDocMacro } from "../../syntax/spelling.js";
import { alignSiblings } from "./alignment/siblings.js";
import { Context } from "./context.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { blockContext } from "./macros.js";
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
  /** It follows the bindings of a `let`, so a first `;` that stays ends their line. */
  AfterBindings = 1 << 6,
}

/** `for x in xs; #= c =# end` has the comment in its body, not after its header. */
function onNewLine(gap: Gap): Gap {
  return /^[ \t]*#=/.test(gap.text) ? joinGaps(NEWLINE_GAP, gap) : gap;
}

/** After a line that ends in a comment, the comment lines above `else` or `elseif` line up with that word. */
const leadsClause = (gap: Gap, { kind }: SyntaxNode): boolean =>
  gap.hasLineComment && (kind === Kind.Else || kind === Kind.ElseIf) && /^[ \t]*#(?!=)/.test(gap.text);

function statementContext(cx: Lowering, outer: number, indent: number): number {
  const context = blockContext(cx, outer);
  const inner =
    (indent === 0 ? context & ~Context.Assigned : context & Context.Inherited) &
    ~(Context.Quoted | Context.Recounted);
  const endsValue = cx.quirks.findsStandaloneLogicOutwards && (context & Context.Assigned) === 0;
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
    this.indent = rules & BodyRule.Flush || context & Context.Flush ? 0 : cx.settings.indent;
    const inner = statementContext(cx, context, this.indent);
    alignSiblings(cx, statements, inner);
    let previous: SyntaxNode | null = null;
    /** What stood before a `;` that has been passed. */
    let carried: Gap | null = null;
    for (let i = 0; i <= statements.length; i++) {
      const node = i < statements.length ? statements[i] : closer;
      const gap: Gap =
        carried === null ? node.gap : withoutSemicolon(carried, previous ? node.gap : onNewLine(node.gap));
      if (node.kind === Kind.Semicolon && (carried !== null || !this.standsAlone(gap, statements[i + 1]))) {
        carried = gap;
        continue;
      }
      // A line break does not end `i = :`, so that keeps its `;`, and the `:` of `if a : end` gains one.
      const isOpen = previous !== null && endsInOpenOperator(previous);
      const hasSemicolon = isOpen || (carried !== null && this.keepsSemicolon(previous, node === closer));
      // One that opens a body sticks to the first statement.
      const sticks = hasSemicolon && this.isEmpty && (rules & BodyRule.AfterBindings) === 0;
      if (hasSemicolon && !sticks) this.lines.push(";");
      if (node === closer) {
        this.pushLastGap(gap, closer);
      } else {
        this.pushGap(gap);
        this.pushStatement(sticks ? [";", lower(cx, node, inner)] : lower(cx, node, inner));
      }
      previous = node;
      carried = null;
    }
  }

  private get keepsEverySemicolon(): boolean {
    const isQuoted = this.context & Context.Quoted && (this.rules & BodyRule.DropsSemicolons) === 0;
    return isQuoted ? true : this.cx.quirks.keepsSemicolonsInBlocks;
  }

  /** Whether a `;` that stays has a line to itself, like a statement. */
  private standsAlone(gap: Gap, next: SyntaxNode | undefined): boolean {
    if (!this.keepsEverySemicolon) return false;
    const startsLine = gap.newlines > 0 || (this.isEmpty && (this.rules & BodyRule.AfterBindings) === 0);
    return (
      startsLine && (this.cx.quirks.keepsSemicolonsInBlocks || next === undefined || next.gap.newlines > 0)
    );
  }

  /** Without its `;`, the string in `"a"; f` would document `f`, and `@doc f; g` would take `g`. */
  private keepsSemicolon(statement: SyntaxNode | null, isLast: boolean): boolean {
    const { rules } = this;
    if (this.keepsEverySemicolon) return statement?.kind !== Kind.Semicolon;
    if (statement === null || isLast) return false;
    return canBeDocstring(statement) ? (rules & BodyRule.HasDocstrings) !== 0 : endsInOpenDocMacro(statement);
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
    else this.pushEdge(this.dropsBlankEdges ? withoutBlankEdge(this.cx, gap, "start") : gap);
  }

  private pushLastGap(gap: Gap, closer: SyntaxNode): void {
    const { lines } = this;
    const from = lines.length;
    this.pushEdge(
      this.dropsBlankEdges && closer.kind === Kind.EndKeyword ? withoutBlankEdge(this.cx, gap, "end") : gap,
    );
    if (leadsClause(gap, closer)) lines.push(nest(-this.indent, lines.splice(from)));
  }

  private pushStatement(statement: Doc): void {
    const isHandler = this.rules & BodyRule.Handler && !this.cx.quirks.hasTheOlderParser;
    const isMeasuredFromKeyword = this.isEmpty && this.indent > 0 && !isHandler;
    this.lines.push(isMeasuredFromKeyword ? this.cx.shapes.firstStatement : hardline, statement);
    this.width = Math.max(this.width, this.indent + widthOf(statement));
    this.isEmpty = false;
  }
}
