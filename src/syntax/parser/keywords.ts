/** Expressions that start with a keyword. */
import { isPhrase, Kind, opensForm, opensPhrase } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { isPlainAssignment } from "../queries.js";
import { parseFor, parseIf, parseLet, parsePlainBlock, parseTry, parseWhile } from "./blocks.js";
import { startsTwoWordForm, startsTypeGroup } from "./contextual.js";
import { parseAbstract, parseFunction, parseModule, parsePrimitive, parseStruct } from "./definitions.js";
import { parseExport, parseImport } from "./imports.js";
import { parseJump } from "./jumps.js";
import {
  atAssignment,
  parseAssignment,
  parseBinary,
  parseCommaRun,
  parseExpression,
  Precedence,
} from "./operators.js";
import { FORM_COST, Mode, type Parser } from "./parser.js";

export function startsKeywordForm(p: Parser): boolean {
  const { kind, text } = p.token;
  if (kind === Kind.Identifier) {
    if (text.length < 7) return false;
    return text === "typegroup" ? startsTypeGroup(p) : startsTwoWordForm(p.token, p.ahead(1));
  }
  if (kind === Kind.BeginKeyword) return (p.mode & Mode.InIndex) === 0;
  return opensForm(kind);
}

function parseReturn(p: Parser): SyntaxNode {
  const keyword = p.take();
  return p.node(Kind.Return, p.endsOperand(p.peek()) ? [keyword] : [keyword, parseExpression(p)]);
}

/** `a, b = 1, 2` is one assignment, but `a, b` is two names. */
function parseDeclaration(p: Parser, kind: Kind): SyntaxNode {
  const keyword = p.take();
  const names = parseCommaRun(p, parseBinary(p, Precedence.Pair));
  if (!atAssignment(p)) return p.node(kind, [keyword, ...names]);
  const left = names.length === 1 ? names[0] : p.node(Kind.BareTuple, names);
  return p.node(kind, [keyword, parseAssignment(p, left, parseExpression)]);
}

function parseConst(p: Parser): SyntaxNode {
  const node = parseDeclaration(p, Kind.Const);
  let declared = node.children[1];
  if (declared.kind === Kind.Scope) declared = declared.children[1];
  if (!isPlainAssignment(declared)) p.report("`const` needs an assignment with `=`", node);
  return node;
}

function parseByKeyword(p: Parser): SyntaxNode {
  switch (p.token.kind) {
    case Kind.BeginKeyword:
      return parsePlainBlock(p, Kind.Begin);
    case Kind.QuoteKeyword:
      return parsePlainBlock(p, Kind.Quote);
    case Kind.IfKeyword:
      return parseIf(p);
    case Kind.ForKeyword:
      return parseFor(p);
    case Kind.WhileKeyword:
      return parseWhile(p);
    case Kind.LetKeyword:
      return parseLet(p);
    case Kind.TryKeyword:
      return parseTry(p);
    case Kind.FunctionKeyword:
      return parseFunction(p, Kind.Function);
    case Kind.MacroKeyword:
      return parseFunction(p, Kind.Macro);
    case Kind.StructKeyword:
      return parseStruct(p, []);
    case Kind.ModuleKeyword:
      return parseModule(p);
    case Kind.ReturnKeyword:
      return parseReturn(p);
    case Kind.JumpKeyword:
      return parseJump(p);
    case Kind.DoKeyword:
      return p.fail("`do` can follow only a call, on the same line");
    case Kind.ConstKeyword:
      return parseConst(p);
    case Kind.ScopeKeyword:
      return parseDeclaration(p, Kind.Scope);
    case Kind.ImportKeyword:
      return parseImport(p);
    case Kind.ExportKeyword:
      return parseExport(p, p.take());
    default:
      if (p.token.text === "typegroup") {
        p.token.kind = Kind.ContextKeyword;
        return parsePlainBlock(p, Kind.TypeGroup);
      }
      if (p.token.text === "mutable") return parseStruct(p, [p.takeAs(Kind.ContextKeyword)]);
      return p.token.text === "abstract" ? parseAbstract(p) : parsePrimitive(p);
  }
}

/** What else follows `return a` or `import A` on its line does so only because it could not be a part of it. */
function endsPhrase(p: Parser, phrase: SyntaxNode): boolean {
  const { kind, gap } = p.token;
  if (gap.newlines > 0 || p.closes(kind) || kind === Kind.ForKeyword) return true;
  return kind === Kind.Colon && (p.mode & Mode.NoRange) !== 0 && phrase.kind !== Kind.Import;
}

export function parseKeywordForm(p: Parser): SyntaxNode {
  const outer = p.mode;
  p.mode = opensPhrase(p.token.kind) ? outer & Mode.InBrackets : Mode.Statement;
  p.descend(FORM_COST);
  const node = parseByKeyword(p);
  p.depth -= FORM_COST;
  p.mode = outer;
  p.guardLoneColon();
  return (isPhrase(node.kind) || node.kind === Kind.TypeGroup) && !endsPhrase(p, node)
    ? p.fragile(node)
    : node;
}
