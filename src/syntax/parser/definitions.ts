/** Functions, macros, types and modules. */
import { isKeyword, isMacroCall, isNumber, isOpeningBracket, isOperatorToken, Kind } from "../kind.js";
import { Flag, lastChild, type SyntaxNode } from "../node.js";
import { isOpenEnded, isSignature, withoutParens } from "../queries.js";
import { closeBlock } from "./blocks.js";
import { parseParenthesised } from "./brackets.js";
import { startsLine } from "./indentation.js";
import { parseSigilled, parseTypeHead, parseWhere } from "./operands.js";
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

/**
 * Whether the parentheses just read hold the callee, as in `function (f::F)(x)`. With a line break before
 * their `)`, Julia 1.10 to 1.12 see an anonymous function whose body starts with `(x)`, and later versions a
 * callee. The tree then has the callee, unless only the older reading makes sense.
 */
function isCallee(p: Parser, head: SyntaxNode): boolean {
  const next = p.peek();
  if (next !== Kind.LeftParen && next !== Kind.Period) return false;
  if (lastChild(head).gap.newlines === 0) return true;
  if (!p.touches() || head.kind !== Kind.Parens || isNumber(withoutParens(head).kind)) return false;
  if (next === Kind.Period) return true;
  const { kind, gap } = p.ahead(p.closingParenIndex(p.index + 1) + 1 - p.index);
  return gap.newlines > 0 || p.closes(kind) || kind === Kind.DoubleColon || kind === Kind.WhereKeyword;
}

/** After `function`, parentheses hold the callee, a whole signature, or an anonymous function's parameters. */
function parseParenthesisedHead(p: Parser): SyntaxNode {
  const head = parseParenthesised(p);
  if (isCallee(p, head)) {
    lastChild(head).flags |= Flag.Pinned;
    const signature = parsePostfix(p, head.kind === Kind.Parens ? head : p.fragile(head));
    return signature === head ? p.fail("a number cannot be called", head) : signature;
  }
  // Older versions read `function (F){T}(x)` as a method, and newer ones may do so with any `(` here.
  const mayBeCallee = p.peek() === Kind.LeftParen || (p.touches() && isOpeningBracket(p.token.kind));
  return mayBeCallee ? p.fragile(asParameters(p, head)) : asParameters(p, head);
}

function asParameters(p: Parser, head: SyntaxNode): SyntaxNode {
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

/** What may stand in `function name end`. */
function isFunctionName(name: SyntaxNode): boolean {
  const { kind } = withoutParens(name);
  return (
    kind === Kind.Identifier || kind === Kind.Operator || kind === Kind.Var || kind === Kind.Interpolation
  );
}

function refuseKeywordAsName(p: Parser): void {
  if (isKeyword(p.peek())) p.expected("a name");
}

export function parseFunction(p: Parser, kind: Kind): SyntaxNode {
  const keyword = p.take();
  p.skipLineBreaks();
  refuseKeywordAsName(p);
  const isParenthesised = p.token.kind === Kind.LeftParen && kind === Kind.Function;
  let signature = isParenthesised ? parseParenthesisedHead(p) : parsePostfix(p, parseSigilled(p));
  if (!isMethodHead(signature)) {
    if (p.token.kind === Kind.EndKeyword) {
      if (!isFunctionName(signature))
        p.report(`without parameters, \`${keyword.text}\` takes only a plain name`, signature);
      return closeBlock(p, kind, [keyword, signature]);
    }
    // With no indented body after it, this is `function name end` without the `end`.
    if (startsLine(p.token) && p.indentation.at(p.token) <= p.indentation.at(keyword)) {
      p.report(`this \`${keyword.text}\` has neither parameters nor an \`end\``, keyword);
      return p.node(Kind.Error, [keyword, signature]);
    }
    p.expected("the parameters in parentheses, or `end`");
  }
  // Whether `function @m f(x) end` is valid depends on the version, and on where the `@` stands.
  const hasQualifiedMacro = isMacroCall(signature.kind) && signature.children[0].height > 1;
  if (signature.kind === Kind.MacroCall || hasQualifiedMacro) p.fragile(signature);
  if (kind === Kind.Function && p.peek() === Kind.DoubleColon)
    signature = p.node(Kind.Declaration, [signature, p.take(), parseTypeHead(p)]);
  return closeBlock(p, kind, [keyword, parseWhere(p, signature), parseBlock(p)]);
}

function parseTypeName(p: Parser): SyntaxNode {
  refuseKeywordAsName(p);
  if (isKeyword(p.token.kind)) p.fragile(p.token);
  return parseBinary(p, Precedence.Comparison);
}

/** A field may be `const` with no value. */
function parseStructField(p: Parser): SyntaxNode {
  if (p.token.kind === Kind.ConstKeyword) return p.node(Kind.Const, [p.take(), parseExpression(p)]);
  const field = parseExpression(p);
  // Since Julia 1.12 a field may stand on the line of its docstring.
  if (field.kind !== Kind.String || p.endsOperand(p.peek())) return field;
  return p.fragile(
    p.node(Kind.Doc, [field, p.token.kind === Kind.OpeningQuote ? parseExpression(p) : parseStructField(p)]),
  );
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
  const name = parseSpaceSensitive(p, parseTypeName);
  // On one line, an operator or a macro call would join the name and the size.
  const wouldJoin = isOperatorToken(p.token.kind) || p.previous.kind === Kind.Operator || isOpenEnded(name);
  children.push(
    wouldJoin && startsLine(p.token) ? p.fragile(name) : name,
    parseSpaceSensitive(p, parseCondition),
  );
  return closeTypeDefinition(p, Kind.Primitive, children);
}

export function parseModule(p: Parser): SyntaxNode {
  const keyword = p.take();
  refuseKeywordAsName(p);
  const name = parseSigilled(p);
  return closeBlock(p, Kind.Module, [keyword, name, parseBlock(p, parseModuleStatement)]);
}
