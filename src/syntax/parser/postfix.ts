/** What follows a value directly: arguments, indices, type parameters, fields, `'`, `do` and string macros. */
import { isNumber, isOperatorToken, Kind } from "../kind.js";
import { lastChild, type SyntaxNode } from "../node.js";
import { withoutParens } from "../queries.js";
import { isRaw } from "../string-value.js";
import { parseArray } from "./arrays.js";
import { isWord, parseAnyName, parseAtom, parseQuoted, parseString } from "./atoms.js";
import { parseDo } from "./blocks.js";
import { parseList } from "./brackets.js";
import { parseMacroCall, parseMacroName } from "./macros.js";
import { Mode, type Parser } from "./parser.js";

function refuseSpace(p: Parser): void {
  if (p.touches()) return;
  const token = `\`${p.token.text}\``;
  if (p.token.gap.newlines > 0) p.fail(`a comma or a closing bracket is missing before this ${token}`);
  p.fail(`remove the space before this ${token}`);
}

/** Parses arguments into `children`, which holds the callee, and a `do` block if one follows. */
export function parseCall(p: Parser, kind: Kind, children: SyntaxNode[]): SyntaxNode {
  refuseSpace(p);
  const call = p.node(kind, parseList(p, children, Mode.ForIsGenerator));
  return p.peek() === Kind.DoKeyword ? parseDo(p, call) : call;
}

/** What follows the `.` of `a.b`. */
export function parseField(p: Parser): SyntaxNode {
  if (p.token.kind === Kind.Dollar) return p.node(Kind.Interpolation, [p.take(), parseAtom(p)]);
  if (p.token.kind === Kind.Colon) return parseQuoted(p);
  if (p.token.kind === Kind.Prime) p.fail("`.'` is no longer Julia: write `transpose(x)`");
  if (p.token.kind === Kind.Bool) return p.takeAs(Kind.Identifier);
  p.skipLineBreaks();
  // `a. +b` is a slip for `a .+ b`.
  const { kind } = p.token;
  if (isNumber(kind) || (isOperatorToken(kind) && !isWord(kind) && !p.touches()))
    p.expected("a name after the `.`");
  return parseAnyName(p);
}

function parseAfterPeriod(p: Parser, left: SyntaxNode): SyntaxNode {
  refuseSpace(p);
  const period = p.take();
  if (p.token.kind === Kind.LeftParen) return parseCall(p, Kind.DotCall, [left, period]);
  if (p.token.kind === Kind.At)
    return parseMacroCall(p, p.node(Kind.Dot, [left, period, parseMacroName(p, "plain")]));
  return p.node(Kind.Dot, [left, period, parseField(p)]);
}

function namesStringMacro(node: SyntaxNode): boolean {
  return withoutParens(node.kind === Kind.Dot ? lastChild(node) : node).kind === Kind.Identifier;
}

function parseStringMacro(p: Parser, name: SyntaxNode): SyntaxNode {
  const children = [name, parseString(p)];
  // `(r)"s"` calls `@r_str` too, but its text is lexed like that of a plain string.
  if (!isRaw(children[1]) && children[1].height > 1)
    p.fail("put a space or an operator before this string", children[1]);
  if (name.kind === Kind.Parens) p.fragile(name);
  const { kind } = p.token;
  if (p.touches() && isNumber(kind)) children.push(p.take());
  else if (p.touches() && (kind === Kind.Identifier || kind === Kind.Bool || isWord(kind))) {
    children.push(p.takeAs(Kind.Identifier));
  }
  return p.node(Kind.StringMacro, children);
}

export function parsePostfix(p: Parser, atom: SyntaxNode): SyntaxNode {
  let left = atom;
  if (p.token.kind === Kind.LeftParen) {
    // `2(x)` multiplies, and since Julia 1.12 so does `true(x)`.
    const { kind } = withoutParens(left);
    if (isNumber(kind)) return left;
    if (kind === Kind.Bool && p.touches()) p.fragile(left);
  }
  for (;;) {
    const kind = p.peek();
    if (kind === Kind.Period) {
      left = parseAfterPeriod(p, left);
      continue;
    }
    if (!p.touches() && p.mode & Mode.SpaceSeparates) return left;
    switch (kind) {
      case Kind.LeftParen:
        left = parseCall(p, Kind.Call, [left]);
        break;
      case Kind.LeftBracket:
        refuseSpace(p);
        left = parseArray(p, left);
        break;
      case Kind.LeftBrace:
        refuseSpace(p);
        left = p.node(Kind.Curly, parseList(p, [left], Mode.ForIsGenerator));
        break;
      case Kind.Prime:
        left = p.node(Kind.Postfix, [left, p.take()]);
        break;
      case Kind.OpeningQuote:
        if (!p.touches() || !namesStringMacro(left)) return left;
        left = parseStringMacro(p, left);
        break;
      default:
        return left;
    }
  }
}
