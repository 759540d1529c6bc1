/** Lists with commas and semicolons, and everything that parentheses can mean. */
import { Kind } from "../kind.js";
import { Flag, type SyntaxNode } from "../node.js";
import { opened } from "../queries.js";
import { isSyntacticOperator } from "./atoms.js";
import { parseGenerator } from "./generators.js";
import { parseItem } from "./operators.js";
import { describeToken, Mode, type Parser } from "./parser.js";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The kinds are declared so that each closing bracket is equally far from its opening one. */
export const closerOf = (opener: SyntaxNode): Kind => opener.kind - Kind.LeftParen + Kind.RightParen;

/** The mode inside a list, given the mode around it. */
export const listMode = (outer: number): number =>
  (outer & (Mode.InIndex | Mode.ForIsGenerator)) | Mode.IgnoreNewlines | Mode.InBrackets;

export function takeCloser(p: Parser, opener: SyntaxNode): SyntaxNode {
  if (p.token.kind === closerOf(opener)) return p.take();
  const closer = `\`${CLOSERS[opener.text]}\``;
  if (p.token.kind === Kind.EndOfFile || p.token.gap.newlines > 0) {
    p.fail(
      `this \`${opener.text}\` is not closed: expected \`,\` or ${closer} before ${describeToken(p.token)}`,
      opener,
    );
  }
  return p.expected(`\`,\` or ${closer}`);
}

/** Parses items up to and including the closer. Those after a `;` go into a `Parameters` node. */
export function parseItems(p: Parser, children: SyntaxNode[], opener: SyntaxNode): void {
  let items = children;
  for (;;) {
    const { kind } = p.token;
    if (kind === Kind.Semicolon) {
      if (items !== children) children.push(p.node(Kind.Parameters, items));
      items = [p.take()];
      continue;
    }
    if (kind !== Kind.Comma && p.closes(kind)) break;
    const item = parseItem(p);
    items.push(p.token.kind === Kind.ForKeyword ? parseGenerator(p, item) : item);
    if (p.token.kind === Kind.Comma) items.push(p.take());
    else if (p.token.kind !== Kind.Semicolon) break;
  }
  if (items !== children) children.push(p.node(Kind.Parameters, items));
  children.push(takeCloser(p, opener));
}

/** Appends a bracketed list to `children`, and returns them. */
export function parseList(p: Parser, children: SyntaxNode[], extraMode: Mode): SyntaxNode[] {
  const outer = p.enter(listMode(p.mode) | extraMode);
  const opener = p.take();
  children.push(opener);
  parseItems(p, children, opener);
  p.leave(outer);
  // A copy has no spare capacity, which would be a fifth of a tree's memory.
  return children.slice();
}

function parenthesisedKind(children: readonly SyntaxNode[]): Kind {
  const first = children[1];
  if (children.length === 2) return Kind.Tuple;
  if (children.length === 3) return first.kind === Kind.Parameters ? Kind.Tuple : Kind.Parens;
  const isComma = (child: SyntaxNode): boolean => child.kind === Kind.Comma;
  if (
    children.some(
      (child) => isComma(child) || (child.kind === Kind.Parameters && child.children.some(isComma)),
    )
  ) {
    return Kind.Tuple;
  }
  // `(xs...;)` and `(; a; b)` are tuples, but `(;;)` is a block.
  if (first.kind === Kind.Splat) return Kind.Tuple;
  const hasItems = children.some((child) => child.children.length > 1);
  return first.kind === Kind.Parameters && hasItems ? Kind.Tuple : Kind.ParenBlock;
}

/** Parentheses are quoted after `:`, `.` or `@`. */
type Use = "code" | "quoted";

/** `(x)`, a tuple or `(a; b)`. When quoted, `(=)` and the like are allowed too. */
export function parseParenthesised(p: Parser, use: Use = "code"): SyntaxNode {
  const inner = p.ahead(1);
  if (use === "quoted" && p.ahead(2).kind === Kind.RightParen) {
    if (inner.kind === Kind.DoubleColon || isSyntacticOperator(inner)) {
      return p.node(Kind.Parens, [p.take(), p.takeAs(Kind.Operator), p.take()]);
    }
  }
  const children = parseList(p, [], Mode.Statement);
  const kind = parenthesisedKind(children);
  if (kind !== Kind.ParenBlock) return p.node(kind, children);
  return p.node(
    kind,
    opened(children, (part) => part === Kind.Parameters),
  );
}

/** Parentheses as an operand. Since Julia 1.14 the arguments of a macro directly in them may go on over lines. */
export function parseGroup(p: Parser, use: Use): SyntaxNode {
  const outer = p.groupStart;
  p.groupStart = p.ahead(1).start;
  const group = parseParenthesised(p, use);
  p.groupStart = outer;
  return group.flags & Flag.Fragile && group.children[1].kind === Kind.MacroCall ? p.verbatim(group) : group;
}
