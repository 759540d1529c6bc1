/**
 * The names of an import or export may change places. With "all", so may the modules of a statement and the
 * statements of a run, with their comments. Where two things get one name, the same one must come first.
 */
import { Kind } from "../../../syntax/kind.js";
import { gapStart, type SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf, forEachToken } from "../../../syntax/queries.js";
import { type Allowance, isOpenOrOpened } from "../allowance.js";
import { allowShuffledComments } from "../comments.js";
import type { Comparison } from "../comparison.js";
import type { Scope } from "../place.js";
import { importsPlainNames, importToUsing } from "./import-to-using.js";

/** Its tokens, where `. .A` is `..A`. */
function spell(node: SyntaxNode): string {
  let text = "";
  forEachToken(
    node,
    (token) => (text += token.kind === Kind.ContextKeyword ? ` ${token.text} ` : token.text),
  );
  return text;
}

const listsNames = ({ kind, children }: SyntaxNode): boolean =>
  kind === Kind.Export || children[2]?.kind === Kind.Colon;

/** A statement in a form that is the same in any order of its list. `import A, B` may stand for two. */
function canonical(c: Comparison, statement: SyntaxNode, scope: Scope): string[] {
  const parts = expressionsOf(statement).map(spell);
  if (importToUsing.isActive(c.settings, scope) && importsPlainNames(statement))
    return parts.map((name) => JSON.stringify(["using", name, [name]]));
  const source = statement.kind === Kind.Import && listsNames(statement) ? parts.shift() : null;
  return [JSON.stringify([statement.children[0].text, source, parts.sort()])];
}

/** For each name that the statements bind, the path of the first thing that gets it. */
function firstBindings(statements: readonly SyntaxNode[]): Map<string, string> {
  const bindings = new Map<string, string>();
  for (const statement of statements.filter(({ kind }) => kind === Kind.Import)) {
    const items = expressionsOf(statement);
    const source = listsNames(statement) ? items.splice(0, 1) : [];
    for (const item of items) {
      const paths = [...source, item.kind === Kind.As ? item.children[0] : item];
      const name = spell(expressionsOf(item).at(-1) ?? item);
      const dots = /^\.*/.exec(spell(paths[0]))![0];
      const names = paths.flatMap(expressionsOf).map(spell);
      if (!bindings.has(name))
        bindings.set(name, dots + names.filter((part, i) => part !== names[i - 1]).join("."));
    }
  }
  return bindings;
}

function compareUnordered(
  c: Comparison,
  olds: readonly SyntaxNode[],
  news: readonly SyntaxNode[],
  scope: Scope,
): void {
  const [before, after] = [olds, news].map((list) =>
    list
      .flatMap((node) => canonical(c, node, scope))
      .sort()
      .join(),
  );
  const bindings = firstBindings(news);
  if (before !== after || [...firstBindings(olds)].some(([name, path]) => bindings.get(name) !== path))
    c.fail(olds[0].start);
}

export const sortImports: Allowance = {
  kinds: [Kind.Import, Kind.Export],
  isActive: (settings, scope) => settings.sort_imports !== "off" && isOpenOrOpened(settings, scope),
  accepts(c, before, after, scope) {
    if (after.kind !== before.kind || !(listsNames(before) || c.settings.sort_imports === "all"))
      return false;
    compareUnordered(c, [before], [after], scope);
    return true;
  },
};

/** The imports from an index on, and the index after them and any `;`, which hides no value here. */
function runAt(statements: readonly SyntaxNode[], from: number): [imports: SyntaxNode[], end: number] {
  let end = from;
  while (statements[end]?.kind === Kind.Import || statements[end]?.kind === Kind.Semicolon) end++;
  return [statements.slice(from, end).filter(({ kind }) => kind === Kind.Import), end];
}

/** If a run that may be sorted starts at `olds[i]`, compares it with that at `news[j]`, and returns where both end. */
export function compareImportRuns(
  c: Comparison,
  olds: readonly SyntaxNode[],
  i: number,
  news: readonly SyntaxNode[],
  j: number,
  scope: Scope,
): [oldEnd: number, newEnd: number] | null {
  if (
    olds[i].kind !== Kind.Import ||
    c.settings.sort_imports !== "all" ||
    !sortImports.isActive(c.settings, scope)
  )
    return null;
  const [before, oldEnd] = runAt(olds, i);
  const [after, newEnd] = runAt(news, j);
  compareUnordered(c, before, after, scope);
  const lineEnd = c.input.text.indexOf("\n", olds[oldEnd - 1].end);
  allowShuffledComments(c, { start: gapStart(olds[i]), end: lineEnd < 0 ? Infinity : lineEnd });
  return [oldEnd, newEnd];
}
