/** `using`, `import`, `export` and `public`. */
import { isOperatorToken, Kind } from "../kind.js";
import { Flag, type SyntaxNode } from "../node.js";
import { withoutParens } from "../queries.js";
import { isSyntacticOperator, isWord } from "./atoms.js";
import { parseMacroName } from "./macros.js";
import { parseSigilled } from "./operands.js";
import type { Parser } from "./parser.js";

function parseName(p: Parser, mayBeQuoted: boolean): SyntaxNode {
  p.skipLineBreaks();
  const { kind } = p.token;
  if (kind === Kind.At) return parseMacroName(p, false);
  const hasOperand = kind === Kind.Dollar || kind === Kind.Colon;
  if (isOperatorToken(kind) && !isWord(kind) && !isSyntacticOperator(kind) && !hasOperand)
    return p.takeAs(Kind.Operator);
  const name = parseSigilled(p);
  const inner = withoutParens(name).kind;
  const isName = inner === Kind.Identifier || inner === Kind.Operator || inner === Kind.Var;
  if (!isName && inner !== Kind.Interpolation && !(mayBeQuoted && inner === Kind.Quoted)) {
    p.report("expected a name", name);
  }
  return name;
}

export function parseExport(p: Parser, keyword: SyntaxNode): SyntaxNode {
  const children = [keyword, parseName(p, false)];
  while (p.peek() === Kind.Comma) children.push(p.take(), parseName(p, false));
  return p.node(Kind.Export, children);
}

/** The dots of a relative path, unless they are the operator in `import A: ..`. */
function atLeadingDots(p: Parser): boolean {
  const { kind, text } = p.token;
  return (kind === Kind.Period || kind === Kind.Ellipsis || text === "..") && !p.endsOperand(p.peekSecond());
}

function parsePath(p: Parser): SyntaxNode {
  p.skipLineBreaks();
  const children: SyntaxNode[] = [];
  while (atLeadingDots(p)) children.push(p.take());
  children.push(parseName(p, true));
  for (;;) {
    const kind = p.peek();
    if (kind === Kind.Period) children.push(p.take(), parseName(p, true));
    else if (kind === Kind.Ellipsis || (isOperatorToken(kind) && p.token.flags & Flag.Dotted)) {
      children.push(p.takeAs(Kind.Operator));
    } else return p.node(Kind.ImportPath, children);
  }
}

function parseRenamedPath(p: Parser): SyntaxNode {
  const path = parsePath(p);
  return p.atWord("as") ? p.node(Kind.As, [path, p.takeAs(Kind.ContextKeyword), parseName(p, false)]) : path;
}

export function parseImport(p: Parser): SyntaxNode {
  const children = [p.take(), parseRenamedPath(p)];
  const hasColon = p.peek() === Kind.Colon;
  if (hasColon) children.push(p.take(), parseRenamedPath(p));
  while (p.peek() === Kind.Comma) children.push(p.take(), parseRenamedPath(p));
  if (p.peek() === Kind.Colon) p.fail("`:` can follow only the first module; start a new statement");
  if (hasColon && children[1].kind === Kind.As)
    p.report("a module cannot be renamed before `:`", children[1]);
  const renamed =
    !hasColon && children[0].text === "using" && children.find((child) => child.kind === Kind.As);
  if (renamed) p.report("`using` cannot rename a module: write `import`", renamed);
  return p.node(Kind.Import, children);
}
