/** `import A` may become `using A: A`. A dotted, relative, renamed or listed import has no such form. */
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf } from "../../../syntax/queries.js";
import { type Allowance, isOpenOrOpened } from "../allowance.js";
import type { Comparison } from "../comparison.js";
import type { Scope } from "../place.js";
import { isName } from "../shapes.js";

const isPlainPath = (path: SyntaxNode): boolean =>
  path.kind === Kind.ImportPath && path.children.length === 1 && isName(path.children[0]);

export const importsPlainNames = ({ children: [keyword, ...rest] }: SyntaxNode): boolean =>
  keyword.text === "import" && rest.every((child) => child.kind === Kind.Comma || isPlainPath(child));

const usesOneName = (node: SyntaxNode | undefined): boolean =>
  node?.kind === Kind.Import &&
  node.children.length === 4 &&
  node.children[0].text === "using" &&
  node.children[2].kind === Kind.Colon;

function compareUsing(c: Comparison, path: SyntaxNode, using: SyntaxNode, scope: Scope): void {
  if (!usesOneName(using)) c.fail(path.start);
  c.same(path, using.children[1], scope);
  c.same(path, using.children[3], scope);
}

export const importToUsing: Allowance = {
  kinds: [Kind.Import],
  isActive: (settings, scope) => settings.import_to_using && isOpenOrOpened(settings, scope),
  accepts(c, before, after, scope) {
    if (before.children.length !== 2 || !importsPlainNames(before) || !usesOneName(after)) return false;
    compareUsing(c, before.children[1], after, scope);
    return true;
  },
};

/**
 * `import A, B` becomes a statement per name, so it must be a statement itself: after `ok &&`, `B` would
 * escape the condition. Returns how many statements from `news[index]` on replace it, or 0.
 */
export function countSplitImports(
  c: Comparison,
  before: SyntaxNode,
  news: readonly SyntaxNode[],
  index: number,
  scope: Scope,
): number {
  if (before.kind !== Kind.Import || !importToUsing.isActive(c.settings, scope)) return 0;
  if (!importsPlainNames(before) || !usesOneName(news[index])) return 0;
  const paths = expressionsOf(before);
  paths.forEach((path, i) => compareUsing(c, path, news[index + i], scope));
  return paths.length;
}
