/** Functions, macros, types and modules. */
import { isMacroCall, Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { isSignature, withoutParens } from "../queries.js";
import { closeBlock } from "./blocks.js";
import { parseParenthesised } from "./brackets.js";
import { startsLine } from "./indentation.js";
import { parsePrimary, parseSigilled, parseWhere } from "./operands.js";
import {
  parseBinary,
  parseCondition,
  parseExpression,
  parseSpaceSensitive,
  Precedence,
} from "./operators.js";
import type { Parser } from "./parser.js";
import { parsePostfix } from "./postfix.js";
import { parseBlock, parseModuleStatement } from "./statements.js";

/** After `function`, parentheses hold the callee, a whole signature, or an anonymous function's parameters. */
function parseParenthesisedHead(p: Parser): SyntaxNode {
  const head = parseParenthesised(p, false);
  const next = p.peek();
  const isCallee =
    p.touches() && (next === Kind.LeftParen || next === Kind.Period || next === Kind.LeftBrace);
  if (isCallee) return parsePostfix(p, head);
  if (head.kind === Kind.Parens) return isSignature(head) ? head : p.node(Kind.Tuple, head.children);
  if (head.kind === Kind.Tuple) return head;
  // `function (x; y)` has a keyword argument where `(x; y)` is a block.
  const groups: SyntaxNode[][] = [[]];
  for (const child of head.children.slice(0, -1)) {
    if (child.kind === Kind.Semicolon) groups.push([]);
    groups[groups.length - 1].push(child);
  }
  const parameters = groups.slice(1).map((group) => p.node(Kind.Parameters, group));
  return p.node(Kind.Tuple, [...groups[0], ...parameters, head.children[head.children.length - 1]]);
}

function isMethodHead(head: SyntaxNode): boolean {
  // `function @main(args)` leaves the signature to a macro.
  const { kind } = withoutParens(head);
  return kind === Kind.Tuple || isMacroCall(kind) || isSignature(head);
}

export function parseFunction(p: Parser, kind: Kind): SyntaxNode {
  const keyword = p.take();
  p.skipLineBreaks();
  const isParenthesised = p.token.kind === Kind.LeftParen && kind === Kind.Function;
  let signature = isParenthesised ? parseParenthesisedHead(p) : parsePostfix(p, parseSigilled(p));
  if (!isMethodHead(signature)) {
    if (p.token.kind === Kind.EndKeyword) return closeBlock(p, kind, [keyword, signature]);
    // With no indented body after it, this is `function name end` without the `end`.
    if (startsLine(p.token) && p.indentation.at(p.token) <= p.indentation.at(keyword)) {
      p.report(`this \`${keyword.text}\` has neither parameters nor an \`end\``, keyword);
      return p.node(Kind.Error, [keyword, signature]);
    }
    p.expected("the parameters in parentheses, or `end`");
  }
  if (p.peek() === Kind.DoubleColon)
    signature = p.node(Kind.Declaration, [signature, p.take(), parsePrimary(p)]);
  return closeBlock(p, kind, [keyword, parseWhere(p, signature), parseBlock(p)]);
}

const parseTypeName = (p: Parser): SyntaxNode => parseBinary(p, Precedence.Comparison);

/** A field may be `const` with no value. */
function parseStructField(p: Parser): SyntaxNode {
  return p.token.kind === Kind.ConstKeyword
    ? p.node(Kind.Const, [p.take(), parseExpression(p)])
    : parseExpression(p);
}

/** `children` holds the `mutable`, if there is one. */
export function parseStruct(p: Parser, children: SyntaxNode[]): SyntaxNode {
  children.push(p.take(), parseTypeName(p), parseBlock(p, parseStructField));
  return closeBlock(p, Kind.Struct, children);
}

function closeTypeDefinition(p: Parser, kind: Kind, children: SyntaxNode[]): SyntaxNode {
  while (p.token.kind === Kind.Semicolon) children.push(p.take());
  return closeBlock(p, kind, children);
}

export function parseAbstract(p: Parser): SyntaxNode {
  const children = [p.takeAs(Kind.ContextKeyword), p.takeAs(Kind.ContextKeyword), parseTypeName(p)];
  return closeTypeDefinition(p, Kind.Abstract, children);
}

export function parsePrimitive(p: Parser): SyntaxNode {
  const children = [p.takeAs(Kind.ContextKeyword), p.takeAs(Kind.ContextKeyword)];
  children.push(parseSpaceSensitive(p, parseTypeName), parseSpaceSensitive(p, parseCondition));
  return closeTypeDefinition(p, Kind.Primitive, children);
}

export function parseModule(p: Parser): SyntaxNode {
  const keyword = p.take();
  const name = parseSigilled(p);
  return closeBlock(p, Kind.Module, [keyword, name, parseBlock(p, parseModuleStatement)]);
}
