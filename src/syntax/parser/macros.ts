import { Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { macroBaseName, withoutParens } from "../queries.js";
import { parseArray } from "./arrays.js";
import { parseAnyName } from "./atoms.js";
import { parseList } from "./brackets.js";
import { atInfixOperator, parseExpression } from "./operators.js";
import { FORM_COST, Mode, type Parser } from "./parser.js";
import { parseCall, parseField } from "./postfix.js";

function isMacroName(node: SyntaxNode): boolean {
  const { kind } = withoutParens(node);
  return kind === Kind.Identifier || kind === Kind.Operator || kind === Kind.Var;
}

/** `@name`, or in the qualified form also `@Module.name`. */
export function parseMacroName(p: Parser, form: "plain" | "qualified"): SyntaxNode {
  const at = p.take();
  if (!p.touches()) p.fail("the macro's name must follow `@` directly", at);
  p.descend();
  let name = parseAnyName(p);
  let last = name;
  while (form === "qualified" && p.peek() === Kind.Period && p.touches() && last.kind !== Kind.Operator) {
    const period = p.take();
    if (p.token.kind === Kind.LeftParen) p.fail("a macro call cannot be broadcast", period);
    last = parseField(p);
    name = p.node(Kind.Dot, [name, period, last]);
  }
  p.depth--;
  if (!isMacroName(last)) p.fail("this is not a macro's name", last);
  return p.node(Kind.MacroName, [at, name]);
}

/** In `(@m a⏎ b)` the next line holds an argument, unless it can go on as it did before Julia 1.14. */
function continuesInParentheses(p: Parser): boolean {
  const { kind } = p.token;
  if (p.closes(kind) || atInfixOperator(p)) return false;
  return kind !== Kind.ForKeyword || p.tokens[p.closingParenIndex(p.index) - 1].kind === Kind.EndKeyword;
}

function parseArgumentsOnLine(p: Parser, children: SyntaxNode[]): void {
  while (!p.endsOperand(p.peek()) && !(p.peek() === Kind.ForKeyword && p.mode & Mode.ForIsGenerator)) {
    const touches = p.touches();
    const argument = parseExpression(p);
    // `@m a -)` has two arguments only while the `-` touches what follows. In `@m :a"s"` a space would change the string.
    if (children.length > 1 && (touches || argument.kind === Kind.Operator)) p.fragile(argument);
    children.push(argument);
  }
}

function parseSpacedArguments(p: Parser, name: SyntaxNode): SyntaxNode {
  const outer = p.mode;
  p.mode = (outer | Mode.SpaceSeparates) & ~Mode.IgnoreNewlines;
  p.descend(FORM_COST);
  const children = [name];
  parseArgumentsOnLine(p, children);
  // `@doc "text"` documents what is on the next line.
  const documentsNextLine =
    children.length === 2 && p.token.gap.newlines === 1 && macroBaseName(name) === "doc";
  if (documentsNextLine && !p.closes(p.token.kind)) {
    children.push(parseExpression(p));
    // `@doc "text"⏎f(x) -y` subtracts from the whole call.
    if (!p.endsOperand(p.peek())) p.fragile(name);
  }
  if (name.start === p.groupStart && p.token.kind !== Kind.RightParen && p.peek() !== Kind.Semicolon) {
    p.fragile(name);
    while (p.peek() === Kind.LineBreak && continuesInParentheses(p)) {
      children.push(parseExpression(p));
      parseArgumentsOnLine(p, children);
    }
  }
  if (children.length > 1) p.guardLoneColon();
  p.depth -= FORM_COST;
  p.mode = outer;
  return p.node(Kind.MacroCall, children);
}

export function parseMacroCall(p: Parser, name: SyntaxNode): SyntaxNode {
  switch (p.touches() ? p.token.kind : Kind.LineBreak) {
    case Kind.LeftParen:
      return parseCall(p, Kind.ParenMacroCall, [name]);
    case Kind.LeftBracket:
      return p.node(Kind.MacroCall, [name, parseArray(p, null, Mode.InIndex)]);
    case Kind.LeftBrace:
      return p.node(Kind.MacroCall, [name, p.node(Kind.Braces, parseList(p, [], Mode.ForIsGenerator))]);
    case Kind.Period:
      return p.fail("`@` goes before the first or the last part of a macro's name", name);
    case Kind.Prime: {
      let primed = p.fragile(name);
      while (p.peek() === Kind.Prime) primed = p.node(Kind.Postfix, [primed, p.take()]);
      return parseMacroCall(p, primed);
    }
    default:
      return parseSpacedArguments(p, name);
  }
}
