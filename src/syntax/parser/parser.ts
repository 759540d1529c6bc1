import type { Diagnostic } from "../diagnostic.js";
import { NO_GAP } from "../gap.js";
import { isClosingBracket, isClosingToken, Kind } from "../kind.js";
import { LimitError, MAX_NESTING, MAX_TREE_HEIGHT } from "../limits.js";
import { branch, emptyBranch, Flag, gapStart, type SyntaxNode } from "../node.js";
import { positionAt } from "../position.js";
import { isLoneColon } from "../spelling.js";
import { Indentation } from "./indentation.js";

/** How the surroundings change what tokens mean. */
export enum Mode {
  Statement = 0,
  /** In matrices and macro arguments, `a -b` and `f (x)` are two expressions. */
  SpaceSeparates = 1,
  /** In parentheses, a line break is just a space. */
  IgnoreNewlines = 2,
  /** In the middle of a ternary, `:` ends the value. */
  NoRange = 4,
  /** Right of `where`, another `where` belongs to the outer one. */
  NoWhere = 8,
  /** In an index, `begin` and `end` are values. */
  InIndex = 16,
  /** In calls and arrays, `for` ends a macro's arguments and starts a generator. */
  ForIsGenerator = 32,
  /** In brackets, with no block in between. Unlike the others it holds in `return a` and the like too. */
  InBrackets = 64,
}

/** Thrown to abandon a statement. The diagnostic is already recorded, so it needs no stack trace. */
export const ABANDONED = Symbol("abandoned statement");

/** A keyword form or macro call takes twice the stack of an operator, going through every precedence again. */
export const FORM_COST = 2;

export function describeToken(token: SyntaxNode): string {
  if (token.kind === Kind.EndOfFile) return "the end of the file";
  if (token.kind === Kind.OpeningQuote) return "a string";
  return `\`${token.text.length > 40 ? `${token.text.slice(0, 40)}…` : token.text}\``;
}

/** A cursor over the tokens, and the state that the grammar's functions share. */
export class Parser {
  index = 0;
  token: SyntaxNode;
  mode: number = Mode.Statement;
  /** Open brackets and bodies of blocks. */
  nesting = 0;
  /** Unfinished operators, keyword forms and macro calls. */
  depth = 0;
  /** Where the first token in the innermost parentheses starts, if those are an operand and not a call's. */
  groupStart = -1;
  /** Whether a line break before `token` is still to be passed. */
  private beforeLineBreak = false;
  private knownIndentation: Indentation | null = null;
  private lastFailure: SyntaxNode | null = null;

  constructor(
    readonly text: string,
    readonly tokens: SyntaxNode[],
    readonly diagnostics: Diagnostic[],
    private readonly isCutShort: boolean,
  ) {
    this.token = tokens[0];
  }

  /** Worked out on first use, since valid code seldom needs it. */
  get indentation(): Indentation {
    return (this.knownIndentation ??= new Indentation(this.tokens));
  }

  /** The next token's kind, or `LineBreak` if one that matters comes first. */
  peek(): Kind {
    return this.beforeLineBreak && (this.mode & Mode.IgnoreNewlines) === 0 ? Kind.LineBreak : this.token.kind;
  }

  /** The token `distance` after the next one, or the nearest that there is. */
  ahead(distance: number): SyntaxNode {
    return this.tokens[Math.max(0, Math.min(this.index + distance, this.tokens.length - 1))];
  }

  /** Like `peek`, for the token after the next one. */
  peekSecond(): Kind {
    const second = this.ahead(1);
    return second.gap.newlines > 0 && (this.mode & Mode.IgnoreNewlines) === 0 ? Kind.LineBreak : second.kind;
  }

  /** The token that was taken last. */
  get previous(): SyntaxNode {
    return this.ahead(-1);
  }

  /** The index of the `)` that closes the parentheses which the token at `from` is in, or of the last token. */
  closingParenIndex(from: number): number {
    let at = from;
    for (let open = 1; at < this.tokens.length - 1; at++) {
      const { kind } = this.tokens[at];
      if (kind === Kind.LeftParen) open++;
      else if (kind === Kind.RightParen && --open === 0) break;
    }
    return at;
  }

  /** Whether the next token touches the previous one. */
  touches(): boolean {
    return this.token.gap === NO_GAP;
  }

  take(): SyntaxNode {
    const token = this.token;
    this.seek(this.index + 1);
    return token;
  }

  /** Takes a token whose place gives it another role, like the keyword in `x.end`. */
  takeAs(kind: Kind): SyntaxNode {
    this.token.kind = kind;
    return this.take();
  }

  seek(index: number): void {
    this.index = index < this.tokens.length ? index : this.tokens.length - 1;
    this.token = this.tokens[this.index];
    this.beforeLineBreak = this.token.gap.newlines > 0;
  }

  skipLineBreaks(): void {
    this.beforeLineBreak = false;
  }

  /** Whether a token of this kind ends the expression before it. */
  closes(kind: Kind): boolean {
    if (kind === Kind.EndKeyword) return (this.mode & Mode.InIndex) === 0;
    return isClosingToken(kind);
  }

  /** Whether no operand can follow: `return` and `+` stand alone before such a token. */
  endsOperand(kind: Kind): boolean {
    return kind === Kind.LineBreak || this.closes(kind);
  }

  atWord(word: string): boolean {
    return this.peek() === Kind.Identifier && this.token.text === word;
  }

  node(kind: Kind, children: readonly SyntaxNode[]): SyntaxNode {
    if (children.length === 0) return emptyBranch(kind, gapStart(this.token));
    const node = branch(kind, children);
    if (node.height > MAX_TREE_HEIGHT) this.refuseNesting();
    return node;
  }

  /** Freezes the spelling of the statement that `node` is about to become a part of. */
  fragile(node: SyntaxNode): SyntaxNode {
    node.flags |= Flag.Fragile;
    return node;
  }

  /** For a construct in which line breaks count: none may come before the bracket of `f(return :)`. */
  guardLoneColon(): void {
    if (isClosingBracket(this.token.kind) && isLoneColon(this.previous)) this.fragile(this.token);
  }

  verbatim(node: SyntaxNode): SyntaxNode {
    const frozen = this.node(Kind.Verbatim, [node]);
    frozen.flags &= ~Flag.Fragile;
    // Like those of a string, its lines cannot be indented.
    if (node.flags & Flag.LineBreak) frozen.flags |= Flag.LineBreakInText;
    return frozen;
  }

  /** Enters a bracket or body. Returns the mode to pass to `leave`. */
  enter(mode: number): number {
    if (++this.nesting > MAX_NESTING) this.refuseNesting();
    const outer = this.mode;
    this.mode = mode;
    return outer;
  }

  leave(outer: number): void {
    this.nesting--;
    this.mode = outer;
  }

  /** Guards a recursive call that no bracket counts, as in `a = b = c`. Pair with `depth -= cost`. */
  descend(cost = 1): void {
    if ((this.depth += cost) > MAX_TREE_HEIGHT) this.refuseNesting();
  }

  refuseNesting(): never {
    throw new LimitError("nesting", this.lineOf(this.token));
  }

  lineOf(node: SyntaxNode): number {
    return positionAt(this.text, node.start).line;
  }

  /** Records a mistake that parsing can go on from. */
  report(message: string, at: SyntaxNode): void {
    this.diagnostics.push({ message, start: at.start, end: at.end });
  }

  /** Records a mistake and abandons the statement. */
  fail(message: string, at: SyntaxNode = this.token): never {
    // The lexer has explained invalid tokens, and every open block fails at the same missing `end`.
    const { kind } = this.token;
    const isExplained = kind === Kind.Invalid || (kind === Kind.EndOfFile && this.isCutShort);
    if (!isExplained && this.token !== this.lastFailure) this.report(message, at);
    this.lastFailure = this.token;
    throw ABANDONED;
  }

  expected(what: string): never {
    return this.fail(`expected ${what}, found ${describeToken(this.token)}`);
  }
}
