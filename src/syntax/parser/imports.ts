/** `using`, `import`, `export` and `public`. */
import { isOperatorToken, Kind } from "../kind.js";
import { Flag, type SyntaxNode } from "../node.js";
import { withoutParens } from "../queries.js";
import { isSyntacticOperator } from "./atoms.js";
import { parseMacroName } from "./macros.js";
import { parseSigilled } from "./operands.js";
import type { Parser } from "./parser.js";

/** A name in a path may be quoted, as in `import Base.:+`. */
function parseName(p: Parser, place: "in-path" | "alone"): SyntaxNode {
  p.skipLineBreaks();
  if (p.token.kind === Kind.At) return parseMacroName(p, "plain");
  const name = parseSigilled(p);
  const inner = withoutParens(name);
  const { kind } =
    place === "in-path" && inner.kind === Kind.Quoted ? withoutParens(inner.children[1]) : inner;
  if (kind !== Kind.Identifier && kind !== Kind.Operator && kind !== Kind.Var && kind !== Kind.Interpolation)
    p.report("expected a name", name);
  return name;
}

export function parseExport(p: Parser, keyword: SyntaxNode): SyntaxNode {
  const children = [keyword, parseName(p, "alone")];
  while (p.peek() === Kind.Comma) children.push(p.take(), parseName(p, "alone"));
  return p.node(Kind.Export, children);
}

/** The dots of a relative path. To import the operator, it is written `(..)`. */
function atLeadingDots(p: Parser): boolean {
  const kind = p.peek();
  return kind === Kind.Period || kind === Kind.Ellipsis || (kind === Kind.RangeOp && p.token.text === "..");
}

/** Without its space, `import .. +` would have the operator `..+`. */
function parseNameAfterDot(p: Parser): SyntaxNode {
  if (!p.touches() && isOperatorToken(p.token.kind)) p.fragile(p.token);
  return parseName(p, "in-path");
}

function parsePath(p: Parser): SyntaxNode {
  p.skipLineBreaks();
  const children: SyntaxNode[] = [];
  while (atLeadingDots(p)) children.push(p.take());
  children.push(children.length > 0 ? parseNameAfterDot(p) : parseName(p, "in-path"));
  for (;;) {
    const kind = p.peek();
    if (kind === Kind.Period) {
      if (!p.touches()) p.fail("remove the space before this `.`");
      children.push(p.take(), parseNameAfterDot(p));
    } else if (kind === Kind.Ellipsis || (isOperatorToken(kind) && p.token.flags & Flag.Dotted)) {
      if (kind !== Kind.Ellipsis && isSyntacticOperator(p.token)) p.expected("a name after the `.`");
      if (p.previous.kind === Kind.Operator) p.fragile(p.token);
      children.push(p.takeAs(Kind.Operator));
    } else return p.node(Kind.ImportPath, children);
  }
}

function parseRenamedPath(p: Parser): SyntaxNode {
  const path = parsePath(p);
  return p.atWord("as")
    ? p.node(Kind.As, [path, p.takeAs(Kind.ContextKeyword), parseName(p, "alone")])
    : path;
}

export function parseImport(p: Parser): SyntaxNode {
  const children = [p.take(), parseRenamedPath(p)];
  // `import A : b` is a range.
  const hasColon = p.peek() === Kind.Colon && p.touches();
  if (hasColon) children.push(p.take(), parseRenamedPath(p));
  while (p.peek() === Kind.Comma) children.push(p.take(), parseRenamedPath(p));
  if (p.peek() === Kind.Colon && children.length > 2)
    p.fail("`:` can follow only the first module; start a new statement");
  if (hasColon && children[1].kind === Kind.As)
    p.report("a module cannot be renamed before `:`", children[1]);
  const renamed =
    !hasColon && children[0].text === "using" && children.find((child) => child.kind === Kind.As);
  if (renamed) p.report("`using` cannot rename a module: write `import`", renamed);
  return p.node(Kind.Import, children);
}
