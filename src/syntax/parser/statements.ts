/** Sequences of statements: the file, and the bodies of blocks. */
import { endsBody, isClosingBracket, Kind } from "../kind.js";
import { Flag, type SyntaxNode } from "../node.js";
import { canBeDocstring, isLoneColon } from "../spelling.js";
import { parseExport } from "./imports.js";
import { isEqualsSecond, parseExpression } from "./operators.js";
import { ABANDONED, describeToken, Mode, type Parser } from "./parser.js";
import { findNextStatement } from "./recovery.js";

export type StatementParser = (p: Parser) => SyntaxNode;

/** A statement, with the string before it if that is its docstring. */
export function parseDocumented(p: Parser): SyntaxNode {
  const first = parseExpression(p);
  if (!canBeDocstring(first) || p.token.gap.newlines > 1 || p.closes(p.token.kind)) return first;
  return p.node(Kind.Doc, [first.kind === Kind.String ? first : p.fragile(first), parseExpression(p)]);
}

/** `public` is a keyword at the top of a file or module, unless it is called, indexed or assigned to. */
function startsPublic(p: Parser): boolean {
  if (!p.atWord("public")) return false;
  const second = p.peekSecond();
  return second !== Kind.LeftParen && second !== Kind.LeftBracket && !isEqualsSecond(p);
}

export function parseModuleStatement(p: Parser): SyntaxNode {
  return startsPublic(p) ? parseExport(p, p.takeAs(Kind.ContextKeyword)) : parseDocumented(p);
}

function refuseExtraToken(p: Parser): never {
  const { kind } = p.token;
  const token = describeToken(p.token);
  if (isClosingBracket(kind)) p.fail(`this ${token} closes nothing`);
  if (endsBody(kind)) p.fail(`this ${token} belongs to no block`);
  return p.fail(`${token} cannot follow here: an operator, a comma or a new line may be missing`);
}

/** Parses one statement. After a mistake its tokens become an `Error` node, and parsing goes on behind it. */
function parseOrRecover(p: Parser, parseStatement: StatementParser, place: "block" | "file"): SyntaxNode {
  const isInBlock = place === "block";
  const { index, mode, nesting, depth } = p;
  try {
    p.skipLineBreaks();
    if (endsBody(p.token.kind) || isClosingBracket(p.token.kind)) refuseExtraToken(p);
    const statement = parseStatement(p);
    const next = p.peek();
    const isComplete = next === Kind.LineBreak || next === Kind.Semicolon || next === Kind.EndOfFile;
    if (!isComplete && !(isInBlock && endsBody(next))) refuseExtraToken(p);
    return statement.flags & Flag.Fragile ? p.verbatim(statement) : statement;
  } catch (error) {
    if (error !== ABANDONED) throw error;
    p.mode = mode;
    p.nesting = nesting;
    p.depth = depth;
    p.seek(findNextStatement(p, index, isInBlock));
    return p.node(Kind.Error, p.tokens.slice(index, p.index));
  }
}

/** A line that starts with `)` or `,` left of the body is outside the block, whose `end` is missing. */
function closesBracketAround(p: Parser, body: readonly SyntaxNode[]): boolean {
  const { token } = p;
  if ((!isClosingBracket(token.kind) && token.kind !== Kind.Comma) || body.length === 0) return false;
  return p.indentation.at(token) < p.indentation.at(body[0]);
}

export function parseBlock(p: Parser, parseStatement: StatementParser = parseExpression): SyntaxNode {
  const children: SyntaxNode[] = [];
  // The header of `let : end` cannot end a line.
  if (isLoneColon(p.previous)) p.fragile(p.token);
  const outer = p.enter(Mode.Statement);
  while (!endsBody(p.token.kind) && p.token.kind !== Kind.EndOfFile && !closesBracketAround(p, children)) {
    children.push(p.token.kind === Kind.Semicolon ? p.take() : parseOrRecover(p, parseStatement, "block"));
  }
  p.leave(outer);
  return p.node(Kind.Block, children.slice());
}

function parseToplevelLine(p: Parser): SyntaxNode {
  const children: SyntaxNode[] = [];
  do
    children.push(
      p.token.kind === Kind.Semicolon ? p.take() : parseOrRecover(p, parseModuleStatement, "file"),
    );
  while (p.peek() !== Kind.LineBreak && p.token.kind !== Kind.EndOfFile);
  return children.length === 1 && children[0].kind !== Kind.Semicolon
    ? children[0]
    : p.node(Kind.Statements, children);
}

export function parseToplevel(p: Parser): SyntaxNode {
  const children: SyntaxNode[] = [];
  while (p.token.kind !== Kind.EndOfFile) children.push(parseToplevelLine(p));
  children.push(p.token);
  return p.node(Kind.Toplevel, children);
}
