/** Square brackets and braces: vectors, indices, comprehensions and matrices. */
import { isExpression, Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { endsInLoneColon, isLoneColon } from "../spelling.js";
import { closerOf, listMode, parseItems, takeCloser } from "./brackets.js";
import { parseGenerator } from "./generators.js";
import { parseItem } from "./operators.js";
import { Mode, type Parser } from "./parser.js";

function takeSemicolons(p: Parser): SyntaxNode[] {
  const semicolons: SyntaxNode[] = [];
  while (p.token.kind === Kind.Semicolon) {
    if (semicolons.length > 0 && !p.touches()) p.fail("remove the space between these semicolons");
    semicolons.push(p.take());
  }
  return semicolons;
}

/** Reads the elements after the first. Rows are nodes, and each `;` is a token between them. */
class MatrixReader {
  /** The most semicolons in a row. */
  dimension = 0;
  private hasSpaces = false;
  private hasDoubleSemicolon = false;
  private row: SyntaxNode[];

  constructor(
    private readonly p: Parser,
    private readonly children: SyntaxNode[],
    first: SyntaxNode,
  ) {
    this.row = [first];
  }

  read(): void {
    const { p } = this;
    for (;;) {
      const { previous } = p;
      const semicolons = takeSemicolons(p);
      const isLast = p.closes(p.token.kind);
      // No line break may come before the bracket of `[a; :]`, which `[a; :;]` may become.
      if (isLast && isLoneColon(previous)) p.fragile(p.token);
      const isOnNewLine = p.token.gap.newlines > 0;
      // `[a b ;;⏎ c]` wraps one long row.
      if (semicolons.length === 2 && this.hasSpaces && isOnNewLine) {
        this.row.push(semicolons[0], semicolons[1]);
      } else if (semicolons.length > 0 || (isOnNewLine && !isLast)) {
        this.endRow();
        for (const semicolon of semicolons) this.children.push(semicolon);
        this.dimension = Math.max(this.dimension, semicolons.length, 1);
        this.hasDoubleSemicolon ||= semicolons.length === 2;
      } else if (!isLast) {
        if (p.touches()) p.expected("a space, `,` or `;` between elements");
        this.hasSpaces = true;
      }
      if (this.hasSpaces && this.hasDoubleSemicolon) {
        p.fail("an array cannot mix spaces and `;;`, except for `;;` at the end of a line");
      }
      if (p.token.kind === Kind.Comma)
        p.fail("an array cannot mix `,` with spaces or `;` between its elements");
      if (isLast) return;
      // Without its `;`, the loop in `[a; for …]` would be a generator.
      if (p.token.kind === Kind.ForKeyword) p.fragile(p.token);
      const element = parseItem(p);
      // In `[a -; b c]` the `-` is an element only while it touches what follows. The layouts know that of a `]`.
      const mustTouch =
        element.kind === Kind.Operator && this.row.length > 0 && p.token.kind !== Kind.RightBracket;
      this.row.push(mustTouch ? p.fragile(element) : element);
    }
  }

  endRow(): void {
    if (this.row.length === 1) this.children.push(this.row[0]);
    else if (this.row.length > 1) this.children.push(this.p.node(Kind.Row, this.row));
    this.row = [];
  }

  /** A lone row needs no `Row` node. */
  spreadRow(): void {
    for (const element of this.row) this.children.push(element);
  }
}

function parseMatrix(p: Parser, children: SyntaxNode[], first: SyntaxNode, isBraces: boolean): Kind {
  const reader = new MatrixReader(p, children, first);
  reader.read();
  if (reader.dimension === 0 && !isBraces) {
    reader.spreadRow();
    return Kind.Hcat;
  }
  reader.endRow();
  // A line break before `}`, unlike one before `]`, counts as a `;`, which would regroup `{a;; b}`.
  if (isBraces && reader.dimension > 1) p.fragile(p.token);
  return isBraces ? Kind.BracesCat : reader.dimension === 1 ? Kind.Vcat : Kind.Ncat;
}

/** A line break before the bracket of `[:]` is an error. The plain `x[:]` never gets one. */
function freezeLoneColon(p: Parser, only: SyntaxNode, listKind: Kind): void {
  const isPlain =
    listKind === Kind.Ref && p.previous === only && !only.gap.spansLines && !only.gap.hasComment;
  if (!isPlain && endsInLoneColon(only)) p.fragile(only);
}

/** `end` and `begin` are values in an index, but not in the rest of `T[a b]` nor in the clauses of `T[a for …]`. */
function parseContents(p: Parser, children: SyntaxNode[], opener: SyntaxNode, outerMode: number): Kind {
  const isBraces = opener.kind === Kind.LeftBrace;
  const listKind = isBraces ? Kind.Braces : isExpression(children[0].kind) ? Kind.Ref : Kind.Vect;
  let kind = listKind;
  if (p.token.kind === Kind.Semicolon) {
    for (const semicolon of takeSemicolons(p)) children.push(semicolon);
    kind = isBraces ? Kind.BracesCat : Kind.Ncat;
  } else if (p.token.kind !== closerOf(opener)) {
    const first = parseItem(p);
    const next: Kind = p.token.kind;
    if (next === Kind.Comma) {
      children.push(first, p.take());
      if (p.token.kind === closerOf(opener)) freezeLoneColon(p, first, listKind);
      p.mode = listMode(p.mode);
      parseItems(p, children, opener);
      return listKind;
    }
    if (next === Kind.ForKeyword) {
      // In `[-⏎for …]` only the line break keeps the `for` from being a loop.
      if (p.previous.kind === Kind.Operator) p.fragile(first);
      p.mode = listMode(p.mode) & ~Mode.InIndex;
      children.push(parseGenerator(p, first));
      kind = isBraces ? Kind.Braces : Kind.Comprehension;
    } else if (next === closerOf(opener)) {
      freezeLoneColon(p, first, listKind);
      children.push(first);
    } else {
      p.mode = (p.mode & ~Mode.InIndex) | (outerMode & Mode.InIndex);
      kind = parseMatrix(p, children, first, isBraces);
    }
  }
  children.push(takeCloser(p, opener));
  return kind;
}

/** `[ … ]` or `{ … }`. `indexed` is what stands before the bracket in `x[ … ]`. */
export function parseArray(p: Parser, indexed: SyntaxNode | null, extraMode = Mode.Statement): SyntaxNode {
  const inIndex = indexed ? Mode.InIndex : (p.mode | extraMode) & Mode.InIndex;
  const outer = p.enter(inIndex | Mode.SpaceSeparates | Mode.ForIsGenerator | Mode.InBrackets);
  const opener = p.take();
  const children = indexed ? [indexed, opener] : [opener];
  const kind = parseContents(p, children, opener, outer);
  p.leave(outer);
  return p.node(kind, children.slice());
}
