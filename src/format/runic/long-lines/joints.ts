/** Finds where a line may be broken. A break that Runic would not indent, as after `->` or `where`, is none. */
import type { Quirks } from "../../../styles/compat/changes/index.js";
import { isBlockForm, isExpression, isNumber, isStringForm, Kind } from "../../../syntax/kind.js";
import { endsInTouchingOperator } from "../../../syntax/matrix.js";
import { Flag, gapStart, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { isShortDefinition, openerIndex } from "../../../syntax/queries.js";
import { isPinned } from "../../../syntax/spelling.js";
import { indentationEnd } from "../../../syntax/string-value.js";
import { canTakeComma, gainsComma, isSeparator } from "../list-endings.js";
import { firstItemIndex } from "../lists.js";
import { isBlockLike, isSyntacticOperator } from "../operators.js";
import { INDENT } from "../walk.js";
import { type Construct, type Joint, type Line, type Row, Shape } from "./construct.js";
import { partsWithin } from "./lines.js";
import type { Survey } from "./survey.js";

/** Whether a line may end between two neighbours. */
type JointTest = (previous: SyntaxNode, next: SyntaxNode) => boolean;

/** A separator or operator that starts its line is not left alone on it. */
const after =
  (isMark: (token: SyntaxNode) => boolean): JointTest =>
  (previous, next) =>
    isMark(previous) && !previous.gap.spansLines && isExpression(next.kind);

const AFTER_OPERATOR = after(({ kind }) => !isExpression(kind));
const AFTER_SEPARATOR = after(isSeparator);
const AFTER_QUESTION = after(({ kind }) => kind === Kind.Question);
const AFTER_COLON = after(({ kind }) => kind === Kind.Colon);
const IN_BARE_LIST = after(({ kind }) => kind === Kind.Comma || kind === Kind.Colon);
const BEFORE_CLAUSE: JointTest = (_, { kind }) => kind === Kind.ForKeyword || kind === Kind.IfKeyword;

const isNumbers = (items: readonly SyntaxNode[]): boolean => items.every(({ kind }) => isNumber(kind));

/** Three lines for the `{T}` of a type are worse than a line that is a little too long. */
const isTiny = ({ start, end }: SyntaxNode): boolean => end - start <= 2;

/** Runic lays out a block the same wherever it starts, so one on a line of its own would look misplaced. */
const staysWithOperator = (operand: SyntaxNode): boolean => isBlockForm(operand.kind) || isBlockLike(operand);

/** The parts of `a ? b : c ? d : e`, as one run. */
function ladderOf(ternary: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  let rest = ternary;
  for (; rest.kind === Kind.Ternary; rest = lastChild(rest)) parts.push(...rest.children.slice(0, -1));
  return [...parts, rest];
}

export class JointFinder {
  /** False in a generator's element whose lists Runic's versions would indent in different ways. */
  private opensLists = true;

  constructor(
    private readonly line: Line,
    private readonly survey: Survey,
    private readonly quirks: Quirks,
  ) {}

  find(node: SyntaxNode): Row {
    const { kind, children } = node;
    if (node.height === 0 || isStringForm(kind) || kind === Kind.Verbatim) return [];
    switch (kind) {
      case Kind.Call:
      case Kind.DotCall:
      case Kind.ParenMacroCall:
      case Kind.Curly:
      case Kind.Ref:
      case Kind.Tuple:
      case Kind.Vect:
      case Kind.Braces:
      case Kind.Parens:
      case Kind.ParenBlock:
      case Kind.Comprehension:
      case Kind.Vcat:
        return this.inList(node);
      case Kind.Hcat:
      case Kind.Ncat:
      case Kind.BracesCat:
      case Kind.Row:
        // Elements that stand side by side are read as a table.
        return this.inEach(this.onLine(children).filter(({ flags }) => flags & Flag.LineBreak));
      case Kind.Assignment:
        return this.inOperands(node, isShortDefinition(node) ? Shape.Body : Shape.Value);
      case Kind.Infix:
      case Kind.And:
      case Kind.Or:
      case Kind.Comparison:
        if (isSyntacticOperator(children[1]) || children[1].text === "^") return this.inEach(children);
        return this.inOperands(node, children[1].kind === Kind.PairOp ? Shape.Value : Shape.Operands);
      case Kind.Ternary:
        return this.split(ladderOf(node), Shape.Stacked, AFTER_COLON, (branch) =>
          this.split(branch, Shape.Filled, AFTER_QUESTION),
        );
      case Kind.Generator:
        return this.split(children, Shape.Stacked, BEFORE_CLAUSE, (parts) =>
          parts[0] === children[0] ? this.inElement(parts) : this.inEach(parts),
        );
      case Kind.Filter:
        return this.split(children, Shape.Stacked, BEFORE_CLAUSE);
      case Kind.BareTuple:
      case Kind.Bindings:
      case Kind.Iterations:
      case Kind.Import:
      case Kind.Export:
      case Kind.Scope:
        return this.split(children, Shape.Filled, IN_BARE_LIST);
      case Kind.MacroCall:
        return this.onLine(children).flatMap((argument) =>
          // After the `=` of `@info "…" a = 1 b = 2`, a value would seem to go with the next key.
          argument.kind === Kind.Assignment && argument !== lastChild(node)
            ? this.inEach(argument.children)
            : this.find(argument),
        );
      case Kind.Statements:
      case Kind.Block:
        return this.within({ opensLists: true }, () => this.split(children, Shape.Stacked, AFTER_SEPARATOR));
      default:
        return this.inEach(children);
    }
  }

  private onLine(parts: readonly SyntaxNode[]): readonly SyntaxNode[] {
    return partsWithin(parts, this.line.start, this.line.codeEnd);
  }

  private inEach(parts: readonly SyntaxNode[]): Row {
    return this.onLine(parts).flatMap((part) => this.find(part));
  }

  private within({ opensLists }: { opensLists: boolean }, find: () => Row): Row {
    const outer = this.opensLists;
    this.opensLists = opensLists;
    const row = find();
    this.opensLists = outer;
    return row;
  }

  private inElement(parts: readonly SyntaxNode[]): Row {
    const isKnown = this.quirks.continuesGeneratorElement || this.quirks.levelsGeneratorElement;
    return this.within({ opensLists: isKnown }, () => this.inEach(parts));
  }

  /** The spaces that start a node's gap. A comment goes down with the node. */
  private jointBefore(node: SyntaxNode): Joint {
    const from = gapStart(node);
    return { from, to: indentationEnd(this.survey.editor.source, from), indent: this.survey.indentOf(node) };
  }

  private inOperands({ children }: SyntaxNode, shape: Shape): Row {
    return this.split(
      children,
      shape,
      (operator, operand) => AFTER_OPERATOR(operator, operand) && !staysWithOperator(operand),
    );
  }

  /** The construct that the joints among `parts` make. With none on this line, what is inside the parts. */
  private split(
    parts: readonly SyntaxNode[],
    shape: Shape,
    isJoint: JointTest,
    inRun = (run: readonly SyntaxNode[]): Row => this.inEach(run),
    takesComma = false,
  ): Row {
    const here = this.onLine(parts);
    const joints: Joint[] = [];
    const rows: Row[] = [];
    let runStart = 0;
    for (let i = 1; i < here.length; i++) {
      if (!isJoint(here[i - 1], here[i])) continue;
      joints.push(this.jointBefore(here[i]));
      rows.push(inRun(here.slice(runStart, i)));
      runStart = i;
    }
    rows.push(inRun(here.slice(runStart)));
    if (joints.length === 0) return rows[0];
    const start = Math.max(here[0].start, this.line.start);
    const end = Math.min(here[here.length - 1].end, this.line.codeEnd);
    return [{ shape, joints, rows, start, end, takesComma }];
  }

  private inList(list: SyntaxNode): Row {
    const parts = this.survey.partsOf(list);
    const open = openerIndex(list);
    const head = this.inEach(parts.slice(0, open));
    const closer = lastChild(list);
    if (closer.gap.newlines > 0)
      return head.concat(this.within({ opensLists: true }, () => this.inOpenList(parts, open)));
    const isOnLine = parts[open].start >= this.line.start && closer.end <= this.line.codeEnd;
    const holdsCloser = isPinned(closer) || (list.kind === Kind.Vcat && endsInTouchingOperator(list));
    const canOpen = isOnLine && this.opensLists && !holdsCloser;
    return canOpen ? head.concat(this.inBrackets(list, parts, open)) : head;
  }

  /** Items that the author packed into several lines stay packed. */
  private inOpenList(parts: readonly SyntaxNode[], open: number): Row {
    const first = parts[firstItemIndex(parts, open)];
    const here = this.onLine(parts).filter(({ start }) => start >= first.start);
    const isWhole = first.start >= this.line.start && parts[parts.length - 2].end <= this.line.codeEnd;
    const isStacked = isWhole && !isNumbers(here.filter(({ kind }) => isExpression(kind)));
    return this.split(here, isStacked ? Shape.Stacked : Shape.Filled, AFTER_SEPARATOR);
  }

  private inBrackets(list: SyntaxNode, parts: readonly SyntaxNode[], open: number): Row {
    const contents = parts.slice(firstItemIndex(parts, open), -1);
    const items = contents.filter(({ kind }) => isExpression(kind));
    if (items.length === 0 || (items.length === 1 && isTiny(items[0]))) return [];
    const [last, closer] = [contents[contents.length - 1], lastChild(list)];
    const opener = this.jointBefore(contents[0]);
    const closing = { from: closer.start, to: closer.start, indent: opener.indent - INDENT };
    const hasRoomForComma = !closer.gap.hasComment && canTakeComma(this.survey, last);
    // Parameters get the comma too, which Runic's early versions ask for and the later ones accept.
    const needsComma = hasRoomForComma && gainsComma(list, null);
    const isCall = list.kind === Kind.Call || list.kind === Kind.DotCall || list.kind === Kind.ParenMacroCall;
    const shape = isNumbers(items) ? Shape.Filled : Shape.Stacked;
    const inside = this.split(contents, shape, AFTER_SEPARATOR, undefined, hasRoomForComma && isCall);
    const brackets: Construct = {
      shape: Shape.Brackets,
      joints: [opener, closing],
      rows: [[], inside, []],
      start: parts[open].start,
      end: closer.end,
      takesComma: needsComma,
    };
    return [brackets];
  }
}
