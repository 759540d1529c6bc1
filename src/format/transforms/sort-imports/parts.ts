/** What an import says, and the order in which its parts go. */
import { isOperatorToken, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf, forEachToken } from "../../../syntax/queries.js";

export function spellingOf(node: SyntaxNode): string {
  let text = "";
  forEachToken(node, (token) => (text += token.text));
  return text;
}

/** `..A.b as c` has two dots, the names `A` and `b`, and binds `c`. */
export interface Path {
  readonly dots: number;
  readonly names: readonly string[];
  readonly binds: string;
}

export function pathOf(item: SyntaxNode): Path {
  const path = item.kind === Kind.As ? item.children[0] : item;
  const parts = path.kind === Kind.ImportPath ? path.children : [path];
  const firstName = parts.findIndex(({ kind }) => !isOperatorToken(kind));
  const dots = parts.slice(0, Math.max(firstName, 0)).map(spellingOf).join("").length;
  const names = parts.filter(({ kind }) => !isOperatorToken(kind)).map(spellingOf);
  return { dots, names, binds: item.kind === Kind.As ? spellingOf(item.children[2]) : (names.at(-1) ?? "") };
}

/** The `A` of `using A: x, y`, if the statement has one, and the items of its list. */
export function partsOf(statement: SyntaxNode): { source: SyntaxNode | undefined; items: SyntaxNode[] } {
  const items = expressionsOf(statement);
  return { source: statement.children[2]?.kind === Kind.Colon ? items.shift() : undefined, items };
}

const compareCodes = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Alphabetical, the same in every locale. Letter case only breaks ties. */
function compareNames(a: readonly string[], b: readonly string[]): number {
  const [first, second] = [a.join(" "), b.join(" ")];
  return compareCodes(first.toLowerCase(), second.toLowerCase()) || compareCodes(first, second);
}

/** Packages come first. Relative modules follow, the outermost first, as the inner ones may come from them. */
export function comparePaths(a: Path, b: Path): number {
  const rank = ({ dots, names }: Path): number => (dots > 0 ? 1 + 1 / dots : names[0] === "Main" ? 1 : 0);
  return rank(a) - rank(b) || compareNames(a.names, b.names);
}

/** What one item brings in: `b` of `using A: b` needs the module `A`, and binds `b` to `A.b`. */
export interface Effect {
  readonly needs: readonly string[];
  readonly binds: string;
  readonly target: string;
}

export function effectOf(item: SyntaxNode, source: SyntaxNode | undefined): Effect {
  const path = pathOf(item);
  const module = source ? pathOf(source) : path;
  const names = source ? [...module.names, ...path.names] : path.names;
  // `using A: A` is `import A`.
  const target = names.filter((name, i) => name !== names[i - 1]).join(".");
  const needs = module.dots > 0 || module.names[0] === "Main" ? module.names : [];
  return { needs, binds: path.binds, target: ".".repeat(module.dots) + target };
}

/**
 * Whether the order of these shows in the code. Of two things with one name the first wins, and
 * `using .B` must come after the `using A: B` that names `B`.
 */
export function orderMatters<Entry>(
  written: readonly Entry[],
  sorted: readonly Entry[],
  effectsOf: (entry: Entry) => readonly Effect[],
): boolean {
  const outcome = (entries: readonly Entry[]): { winners: Map<string, string>; met: Set<string> } => {
    const [winners, met] = [new Map<string, string>(), new Set<string>()];
    for (const effects of entries.map(effectsOf)) {
      for (const { needs, target } of effects) {
        // `import ..B` looks further out, so only another path to a name can have supplied it.
        const supplied = needs.filter((name) => (winners.get(name) ?? target) !== target);
        for (const name of supplied) met.add(`${target} ${name}`);
      }
      for (const { binds, target } of effects) if (!winners.has(binds)) winners.set(binds, target);
    }
    return { winners, met };
  };
  const [before, after] = [outcome(written), outcome(sorted)];
  return (
    [...before.winners].some(([name, target]) => after.winners.get(name) !== target) ||
    [...before.met].some((need) => !after.met.has(need))
  );
}
