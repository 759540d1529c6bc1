/** Sorts the list within one statement. Commas, line breaks and comments stay, and the names change places. */
import { Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { applyEdits, type Edit } from "../../edits.js";
import { comparePaths, effectOf, orderMatters, partsOf, pathOf } from "./parts.js";

const COMMENT_AHEAD = /[ \t,]*#/y;

/** Blank lines and comments set groups apart. A line that ends in a comment is a group of its own. */
function groupsOf(items: readonly SyntaxNode[], text: string): SyntaxNode[][] {
  const lines: { items: SyntaxNode[]; startsGroup: boolean }[] = [];
  const endsInComment = ({ end }: SyntaxNode): boolean => {
    COMMENT_AHEAD.lastIndex = end;
    return COMMENT_AHEAD.test(text);
  };
  for (const [i, item] of items.entries()) {
    const between = i === 0 ? "#" : text.slice(items[i - 1].end, item.start);
    const startsGroup = /#|\n[^\S\n]*\n/.test(between);
    if (startsGroup || between.includes("\n")) lines.push({ items: [], startsGroup });
    const line = lines[lines.length - 1];
    line.items.push(item);
    line.startsGroup ||= endsInComment(item);
  }
  const groups: SyntaxNode[][] = [];
  for (const line of lines) {
    if (line.startsGroup) groups.push([]);
    for (const item of line.items) groups[groups.length - 1].push(item);
  }
  return groups;
}

/** The statement's text with its names in order, and with `sortsModules` also those of `using B, A`. */
export function withSortedList(statement: SyntaxNode, text: string, sortsModules: boolean): Edit {
  const { start, end, kind, children } = statement;
  const { source, items } = partsOf(statement);
  const unchanged = { start, end, text: text.slice(start, end) };
  if (kind === Kind.Import && !source && !sortsModules) return unchanged;
  // `public (+), a` would be a call.
  if (children[0].text === "public" && items.some((item) => text[item.start] === "(")) return unchanged;
  if (items.some(({ flags }) => flags & Flag.Comment)) return unchanged;

  const paths = new Map(items.map((item) => [item, pathOf(item)]));
  // By custom a module's own name comes first: `using Dates: Dates, Day`.
  const ownName = source && pathOf(source).names.at(-1);
  const isOwn = (item: SyntaxNode): number => Number(paths.get(item)?.names[0] === ownName);
  const sorted = groupsOf(items, text).flatMap((group) =>
    group.sort((a, b) => isOwn(b) - isOwn(a) || comparePaths(paths.get(a)!, paths.get(b)!)),
  );
  if (kind === Kind.Import && orderMatters(items, sorted, (item) => [effectOf(item, source)]))
    return unchanged;

  const edits = items.map((place, i) => ({
    start: place.start - start,
    end: place.end - start,
    // The space keeps an operator apart from the colon of `import Base:show`.
    text:
      (i === 0 && sorted[0] !== place && place.gap.text === "" ? " " : "") +
      text.slice(sorted[i].start, sorted[i].end),
  }));
  return { start, end, text: applyEdits(unchanged.text, edits) };
}
