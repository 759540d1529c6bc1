/** Sequences of statements: the file, and the bodies of blocks. */
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { opened } from "../../syntax/queries.js";
import { countSplitImports } from "./allowances/import-to-using.js";
import { compareImportRuns } from "./allowances/sort-imports.js";
import type { Comparison } from "./comparison.js";
import { Role, Scope } from "./place.js";

const isSemicolon = (node: SyntaxNode): boolean => node.kind === Kind.Semicolon;

export function statementsOf({ children }: SyntaxNode): readonly SyntaxNode[] {
  return children.some(isSemicolon) ? children.filter((child) => !isSemicolon(child)) : children;
}

/** A statement's text parses the same wherever it stands, so an untouched one needs no walk. */
function isUntouched(c: Comparison, before: SyntaxNode, after: SyntaxNode): boolean {
  return (
    before.kind === after.kind &&
    before.end - before.start === after.end - after.start &&
    c.input.text.slice(before.start, before.end) === c.output.text.slice(after.start, after.end)
  );
}

/** Compares a statement with those from `news[index]` on, and returns how many of them it has become. */
function compareStatement(
  c: Comparison,
  before: SyntaxNode,
  news: readonly SyntaxNode[],
  index: number,
  scope: Scope,
  role: Role,
): number {
  if (index >= news.length) c.fail(before.start);
  if (isUntouched(c, before, news[index])) return 1;
  const imports = countSplitImports(c, before, news, index, scope);
  if (imports === 0) c.same(before, news[index], scope, role);
  return imports || 1;
}

function statementRole(statement: SyntaxNode, isLast: boolean, blockRole: Role): Role {
  if (blockRole === Role.StructBody)
    return statement.kind === Kind.String && !isLast ? Role.FieldDocstring : Role.Field;
  return isLast && blockRole !== Role.DiscardedBody ? Role.Value : Role.Discarded;
}

/** `parent` is the input's node that holds the statements. */
export function compareStatements(
  c: Comparison,
  parent: SyntaxNode,
  olds: readonly SyntaxNode[],
  news: readonly SyntaxNode[],
  scope: Scope,
  blockRole: Role = Role.Value,
): void {
  let next = 0;
  for (let i = 0; i < olds.length; i++) {
    const runEnds = compareImportRuns(c, olds, i, news, next, scope);
    if (runEnds) {
      [i, next] = [runEnds[0] - 1, runEnds[1]];
      continue;
    }
    const role = statementRole(olds[i], i === olds.length - 1, blockRole);
    next += compareStatement(c, olds[i], news, next, scope, role);
  }
  if (next < news.length) c.fail(parent.end);
}

export function compareBlocks(
  c: Comparison,
  before: SyntaxNode,
  after: SyntaxNode,
  scope: Scope,
  role: Role,
): void {
  compareStatements(c, before, statementsOf(before), statementsOf(after), scope, role);
}

/** The statements of a file and their `;`, on whichever lines they stand. */
function linesOf(file: SyntaxNode): SyntaxNode[] {
  return opened(file.children.slice(0, -1), (kind) => kind === Kind.Statements);
}

/** JuliaFormatter 1 ends a line of several statements with a `;`. */
function mayGainSemicolon(c: Comparison, statement: SyntaxNode, previous: SyntaxNode | undefined): boolean {
  const sharesLine = previous?.kind === Kind.Semicolon && statement.gap.newlines === 0;
  return sharesLine && c.settings.quirks.statementLinesEndInASemicolon;
}

/** At top level a `;` stays: in the REPL, in notebooks and in doctests it hides the value before it. */
export function compareFiles(c: Comparison, before: SyntaxNode, after: SyntaxNode): void {
  const olds = linesOf(before);
  const news = linesOf(after);
  // The last value of a file is the result of `include`.
  const result = c.settings.whole_file ? olds.findLast((node) => !isSemicolon(node)) : undefined;
  let next = 0;
  while (next < news.length && isSemicolon(news[next])) next++;
  for (let i = 0; i < olds.length; i++) {
    const old = olds[i];
    if (isSemicolon(old)) continue;
    const runEnds = compareImportRuns(c, olds, i, news, next, Scope.Open);
    if (runEnds) {
      [i, next] = [runEnds[0] - 1, runEnds[1]];
      continue;
    }
    next += compareStatement(c, old, news, next, Scope.Open, old === result ? Role.Value : Role.Discarded);
    const hadSemicolon = olds[i + 1]?.kind === Kind.Semicolon;
    const hasSemicolon = news[next]?.kind === Kind.Semicolon;
    if (hadSemicolon !== hasSemicolon && !(hasSemicolon && mayGainSemicolon(c, old, olds[i - 1])))
      c.fail(old.end);
    while (next < news.length && isSemicolon(news[next])) next++;
  }
  if (next < news.length) c.fail(c.input.text.trimEnd().length);
}
