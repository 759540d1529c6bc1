/** The default style's lists, which break after the opener and before the closer. */
import { concat, hardline } from "../../../doc/algebra.js";
import { countFrom, filled, localGroup, quietGroup, reserve, within } from "../../../doc/local.js";
import { canBreak, type Doc, isHardLine } from "../../../doc/node.js";
import { Scope } from "../../../doc/placement.js";
import { Kind } from "../../../syntax/kind.js";
import { Flag } from "../../../syntax/node.js";
import { Context } from "../context.js";
import { breakingOf, isLineComment } from "../joints.js";
import type { Lowering } from "../lowering.js";
import type { ListContents } from "./contents.js";
import { orItemsOnOneLine, orKeptOnOneLine } from "./middle-form.js";
import { isBindingList } from "./shape.js";

const CALLEE = new Scope({ broken: { from: "group-indent", setReserve: 0 } });
const ITEM_IN_SPREAD_LIST = new Scope({ broken: { from: "group-indent" }, atLineStart: {} });
const RESERVE_CLOSER = Scope.always({ addReserve: 1 });

/** What follows is laid out as if the closer stood alone on its line, even where it does not. */
const AFTER_CLOSER = countFrom({ from: "group-indent", by: 1 });

/** The indentation and reserve of the items. */
export function scopeOf(
  { shapes, keepsBreaks }: Lowering,
  { node, hasBrackets, context }: ListContents,
): Scope {
  if (!hasBrackets || (node.kind === Kind.ParenBlock && context & Context.Quoted)) return shapes.bareList;
  return node.kind === Kind.Comprehension && !keepsBreaks ? shapes.comprehension : shapes.bracketedList;
}

/** A callee keeps the list's own indentation. */
export function scopeCallee({ parts, headLength }: ListContents): void {
  if (headLength > 1 && canBreak(parts[0])) parts[0] = within(CALLEE, parts[0]);
}

/**
 * Where a list does not indent its items, a comment or a `begin` that starts a line stays at the list's base,
 * although other items go further in: `f(⏎# note⏎    a)`.
 */
export function withLinesAtBase(
  { node, items, itemIndices }: ListContents,
  parts: Doc[],
  atBase: Doc,
): Doc[] {
  if ((node.flags & Flag.LineBreak) === 0) return parts;
  const blocks = new Set(
    itemIndices.filter((_, i) => items[i].kind === Kind.Begin || items[i].kind === Kind.Block),
  );
  return parts.map((part, i) =>
    isHardLine(part) && (isLineComment(parts[i + 1]) || blocks.has(i + 1)) ? atBase : part,
  );
}

/** A list with no break points of its own. */
export function closedList(list: ListContents): Doc {
  const parts = withLinesAtBase(list, list.parts, hardline);
  return parts.some(canBreak) ? within(RESERVE_CLOSER, parts) : concat(parts);
}

/** Fills the lines between the author's breaks. Only an item that starts a line is indented. */
function spreadList(cx: Lowering, list: ListContents, scope: Scope): Doc {
  const { node, context, parts, hasBrackets, isForced, isSpread } = list;
  if (!cx.quirks.indentsEverySpreadItem) {
    for (const i of list.itemIndices)
      if (canBreak(parts[i])) parts[i] = within(ITEM_IN_SPREAD_LIST, parts[i]);
  }
  if (hasBrackets) parts.push(AFTER_CLOSER);
  // In `:(…)` the author's breaks alone do not set off the body of a `let`.
  const group = node.kind === Kind.Bindings && context & Context.Quoted ? quietGroup : localGroup;
  let spread = group(filled(parts), breakingOf(isForced, isSpread), scope);
  if (cx.quirks.closersNeedRoomForAComma && hasBrackets && !list.isClosed && !isForced)
    spread = reserve(1, spread);
  return cx.layout.itemsOnOneLine && isSpread && !isForced
    ? orKeptOnOneLine(cx, list, scope, spread)
    : spread;
}

/** `[x for x in xs] == y` never breaks for the comprehension's sake. */
function isForgotten({ keepsBreaks }: Lowering, { node, context }: ListContents): boolean {
  return node.kind === Kind.Comprehension && !keepsBreaks && (context & Context.Recounted) === 0;
}

/** All or nothing, unless the author's breaks are kept. */
export function indentedList(cx: Lowering, list: ListContents): Doc {
  const { node, context, parts } = list;
  const scope = scopeOf(cx, list);
  scopeCallee(list);
  const isBindings = isBindingList(cx, node.kind, context);
  if (list.isSpread || (cx.keepsBreaks && isBindings)) return spreadList(cx, list, scope);
  if (isForgotten(cx, list)) parts.push(AFTER_CLOSER);
  const whole = localGroup(parts, list.isForced ? "always" : "fit", scope);
  return cx.layout.itemsOnOneLine && !isBindings ? orItemsOnOneLine(cx, list, scope, whole) : whole;
}
