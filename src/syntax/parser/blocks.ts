/** Control flow and the other blocks that define nothing. */
import { Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { withoutParens } from "../queries.js";
import { endsInOpenDocMacro } from "../spelling.js";
import { parseIterations } from "./generators.js";
import { parseBinary, parseCondition, parseItem, Precedence } from "./operators.js";
import { FORM_COST, Mode, type Parser } from "./parser.js";
import { parseBlock, parseDocumented } from "./statements.js";
import { refuseUnclosed } from "./unclosed.js";

/** Adds the `end` to a block's children. */
export function closeBlock(p: Parser, kind: Kind, children: SyntaxNode[]): SyntaxNode {
  if (p.token.kind !== Kind.EndKeyword) refuseUnclosed(p, p.node(kind, children));
  children.push(p.take());
  return p.node(kind, children.slice());
}

export function parsePlainBlock(p: Parser, kind: Kind): SyntaxNode {
  return closeBlock(p, kind, [p.take(), parseBlock(p, parseDocumented)]);
}

function parseBranch(p: Parser): SyntaxNode[] {
  const keyword = p.take();
  if (p.endsOperand(p.peek())) p.fail(`\`${keyword.text}\` needs a condition on the same line`, keyword);
  return [keyword, parseCondition(p), parseBlock(p)];
}

export function parseIf(p: Parser): SyntaxNode {
  const children = parseBranch(p);
  while (p.token.kind === Kind.ElseIfKeyword) children.push(p.node(Kind.ElseIf, parseBranch(p)));
  if (p.token.kind === Kind.ElseKeyword) {
    const keyword = p.take();
    if (p.peek() === Kind.IfKeyword) p.fail("write `elseif` as one word");
    children.push(p.node(Kind.Else, [keyword, parseBlock(p)]));
  }
  return closeBlock(p, Kind.If, children);
}

export function parseFor(p: Parser): SyntaxNode {
  return closeBlock(p, Kind.For, [p.take(), parseIterations(p), parseBlock(p)]);
}

export function parseWhile(p: Parser): SyntaxNode {
  return closeBlock(p, Kind.While, [p.take(), parseCondition(p), parseBlock(p)]);
}

function parseBindings(p: Parser, parseBinding: (p: Parser) => SyntaxNode): SyntaxNode {
  const children: SyntaxNode[] = [];
  if (p.peek() !== Kind.LineBreak && p.peek() !== Kind.Semicolon) {
    children.push(parseBinding(p));
    while (p.peek() === Kind.Comma) children.push(p.take(), parseBinding(p));
    // The `;` of `let @doc f; g end` cannot become a line break.
    if (endsInOpenDocMacro(children[children.length - 1])) p.fragile(children[0]);
  }
  return p.node(Kind.Bindings, children);
}

export function parseLet(p: Parser): SyntaxNode {
  const children = [p.take(), parseBindings(p, parseItem)];
  if (!p.endsOperand(p.peek())) p.expected("`;` or a new line after the bindings of `let`");
  children.push(parseBlock(p));
  return closeBlock(p, Kind.Let, children);
}

const parseDoParameter = (p: Parser): SyntaxNode => parseBinary(p, Precedence.Range);

export function parseDo(p: Parser, call: SyntaxNode): SyntaxNode {
  const outer = p.mode;
  p.mode = Mode.Statement;
  p.descend(FORM_COST);
  const keyword = p.take();
  const node = closeBlock(p, Kind.Do, [call, keyword, parseBindings(p, parseDoParameter), parseBlock(p)]);
  p.depth -= FORM_COST;
  p.mode = outer;
  return node;
}

function parseCatch(p: Parser): SyntaxNode {
  const keyword = p.take();
  if (p.endsOperand(p.peek())) return p.node(Kind.Catch, [keyword, parseBlock(p)]);
  const name = parseItem(p);
  const { kind } = withoutParens(name);
  if (kind !== Kind.Identifier && kind !== Kind.Var && kind !== Kind.Interpolation) {
    p.report("`catch` takes a name; put `;` or a new line before the body", name);
  }
  return p.node(Kind.Catch, [keyword, name, parseBlock(p)]);
}

export function parseTry(p: Parser): SyntaxNode {
  const children = [p.take(), parseBlock(p)];
  const hasCatch = p.token.kind === Kind.CatchKeyword;
  if (hasCatch) children.push(parseCatch(p));
  if (p.token.kind === Kind.ElseKeyword) {
    if (!hasCatch) p.report("`else` in a `try` needs a `catch` before it", p.token);
    children.push(p.node(Kind.Else, [p.take(), parseBlock(p)]));
  }
  if (p.token.kind === Kind.FinallyKeyword) children.push(p.node(Kind.Finally, [p.take(), parseBlock(p)]));
  if (!hasCatch && p.token.kind === Kind.CatchKeyword) children.push(parseCatch(p));
  const node = closeBlock(p, Kind.Try, children);
  if (children.length === 3) p.report("`try` needs a `catch` or a `finally`", children[0]);
  return node;
}
