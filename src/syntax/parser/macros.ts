import { Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { macroBaseName, withoutParens } from "../queries.js";
import { parseArray } from "./arrays.js";
import { parseAnyName } from "./atoms.js";
import { parseExpression } from "./operators.js";
import { FORM_COST, Mode, type Parser } from "./parser.js";
import { parseCall, parseField } from "./postfix.js";

function isMacroName(node: SyntaxNode): boolean {
  const { kind } = withoutParens(node);
  return kind === Kind.Identifier || kind === Kind.Operator || kind === Kind.Var;
}

/** `@name`, or with `mayQualify` also `@Module.name`. */
export function parseMacroName(p: Parser, mayQualify: boolean): SyntaxNode {
  const at = p.take();
  if (!p.touches()) p.fail("the macro's name must follow `@` directly", at);
  p.descend();
  let name = parseAnyName(p);
  let last = name;
  while (mayQualify && p.peek() === Kind.Period && p.touches() && last.kind !== Kind.Operator) {
    const period = p.take();
    if (p.token.kind === Kind.LeftParen) p.fail("a macro call cannot be broadcast", period);
    last = parseField(p);
    name = p.node(Kind.Dot, [name, period, last]);
  }
  p.depth--;
  if (!isMacroName(last)) p.fail("this is not a macro's name", last);
  return p.node(Kind.MacroName, [at, name]);
}

function parseSpacedArguments(p: Parser, name: SyntaxNode): SyntaxNode {
  const outer = p.mode;
  p.mode = (outer | Mode.SpaceSeparates) & ~Mode.IgnoreNewlines;
  p.descend(FORM_COST);
  const children = [name];
  while (!p.endsOperand(p.peek()) && !(p.peek() === Kind.ForKeyword && outer & Mode.ForIsGenerator)) {
    children.push(parseExpression(p));
  }
  // `@doc "text"` documents what is on the next line.
  const documentsNextLine =
    children.length === 2 && p.token.gap.newlines === 1 && macroBaseName(name) === "doc";
  if (documentsNextLine && !p.closes(p.token.kind)) children.push(parseExpression(p));
  p.depth -= FORM_COST;
  p.mode = outer;
  return p.node(Kind.MacroCall, children);
}

export function parseMacroCall(p: Parser, name: SyntaxNode): SyntaxNode {
  const kind = p.touches() ? p.token.kind : Kind.LineBreak;
  if (kind === Kind.LeftParen) return parseCall(p, Kind.ParenMacroCall, [name]);
  if (kind === Kind.LeftBracket || kind === Kind.LeftBrace) {
    const outer = p.mode;
    if (kind === Kind.LeftBracket) p.mode |= Mode.InIndex;
    const array = parseArray(p, null);
    p.mode = outer;
    return p.node(Kind.MacroCall, [name, array]);
  }
  if (kind === Kind.Period) p.fail("`@` goes before the first or the last part of a macro's name", name);
  return parseSpacedArguments(p, name);
}
