/** Blue's middle form: the first and last break only, with all the items on the line between. */
import { choose, localGroup, within } from "../../../doc/local.js";
import { type Doc, isHardLine, isLine, mustBreak, widthOf } from "../../../doc/node.js";
import type { Scope } from "../../../doc/placement.js";
import { isMatrix, Kind } from "../../../syntax/kind.js";
import { flattened } from "../joints.js";
import type { Lowering } from "../lowering.js";
import { NO_RESERVE } from "../scopes.js";
import type { ListContents } from "./contents.js";

function hasMiddleForm({ node: { kind }, parts, items, isForced }: ListContents): boolean {
  if (isForced || (isMatrix(kind) && kind !== Kind.Hcat)) return false;
  return !items.some(({ gap }) => gap.hasBlockComment) && !parts.some(isHardLine);
}

export function orItemsOnOneLine(cx: Lowering, list: ListContents, scope: Scope, whole: Doc): Doc {
  if (!hasMiddleForm(list)) return whole;
  const { parts } = list;
  return choose(whole, ({ column, indent, reserve, margin }) => {
    if (column + widthOf(whole) + reserve <= margin) return whole;
    const first = parts.findIndex(isLine);
    const last = parts.findLastIndex(isLine);
    const items = parts.slice(first + 1, last).map(flattened);
    if (first === last || indent + cx.settings.indent + widthOf(items) > margin) return whole;
    // A `:` at the end of a line would look like an unfinished range.
    const keepsComma = !list.hasBrackets || list.items.at(-1)?.text === ":";
    const closer = keepsComma ? parts[last] : cx.shapes.edges.open.beforeCloser.plain;
    return localGroup(
      [parts.slice(0, first + 1), within(NO_RESERVE, items), closer, parts.slice(last + 1)],
      "first",
      scope,
    );
  });
}

/** Where the author wrote the middle form, the items need no room for a comma either. */
export function orKeptOnOneLine(
  cx: Lowering,
  { parts, itemIndices }: ListContents,
  scope: Scope,
  whole: Doc,
): Doc {
  const first = itemIndices[0];
  const end = itemIndices[itemIndices.length - 1] + 1;
  if (!isHardLine(parts[first - 1]) || !isHardLine(parts[end])) return whole;
  const items = parts.slice(first, end).map(flattened);
  if (items.some(mustBreak)) return whole;
  const kept = localGroup(
    [parts.slice(0, first), within(NO_RESERVE, items), parts.slice(end)],
    "kept",
    scope,
  );
  return choose(whole, ({ indent, margin }) =>
    indent + cx.settings.indent + widthOf(items) <= margin ? kept : whole,
  );
}
