/**
 * SciML's lists. One that does not fit is first cut into lines of even length. Then it is opened: its items
 * are indented, and the first moves down if its line is too long. A short list is spared either step.
 */
import { choose, hardlineAt, lineUnlessRoom, localGroup, quietGroup, within } from "../../../doc/local.js";
import { type Doc, isHardLine, isLine, type Place, widthOf } from "../../../doc/node.js";
import { Break, Scope } from "../../../doc/placement.js";
import { Kind } from "../../../syntax/kind.js";
import { Context } from "../context.js";
import { flattened } from "../joints.js";
import type { Lowering } from "../lowering.js";
import type { ListContents } from "./contents.js";
import { evenCuts } from "./even-cuts.js";
import { scopeCallee, scopeOf, withLinesAtBase } from "./indented.js";

const AT_BASE = hardlineAt(new Break({ from: "group-indent" }));

/** From this many break points on, balancing would cost too much, and all are taken. */
const TOO_MANY_POINTS = 500;

/** Which side of a loop's `in` a tuple is, if that gives it a grace of its own. */
export function loopRoleOf(
  { layout, quirks }: Lowering,
  { node, context }: ListContents,
): "variables" | "collection" | null {
  const hasGrace = node.kind === Kind.Tuple && context & Context.Iterated && layout.lists === "balanced";
  if (!hasGrace || quirks.balancesEveryList) return null;
  return context & Context.LeftOperand ? "variables" : "collection";
}

/** A list has a break point more than it has items, and `@m(…)` one fewer. `overrun` is how far it passes the margin. */
function skipsBalancing(cx: Lowering, list: ListContents, points: number, overrun: number): boolean {
  const grace = cx.settings.sciml_margin_overrun;
  if (loopRoleOf(cx, list) !== null) return overrun <= grace;
  // The one point of `f(; k = v)` is always taken.
  if (points <= 1 || cx.quirks.balancesEveryList) return false;
  switch (list.node.kind) {
    case Kind.Ref: // v[i, j, k], however long
      return points <= 4;
    case Kind.ParenMacroCall: // @m(a, b, c), with up to eleven arguments
      return points <= 10 && overrun <= 3 * grace;
    case Kind.Call: // f(a, b, c, d)
    case Kind.DotCall:
      return points <= 5 && overrun <= grace;
    case Kind.Curly: // T{A, B, C} and [a, b, c]
    case Kind.Vect:
      return points <= 4 && overrun <= grace >> 1;
    default:
      return false;
  }
}

/** Whether a list keeps its first item beside the opener, and its items at its own base. */
function skipsOpening(cx: Lowering, list: ListContents, untaken: number, overrun: number): boolean {
  if (cx.quirks.balancesEveryList) return false;
  if (untaken === 0 || loopRoleOf(cx, list) !== null) return true;
  if (list.isSpread || list.isForced) return false;
  const grace = cx.settings.sciml_margin_overrun;
  switch (list.node.kind) {
    case Kind.Call: // f(a, b, c, d), or a longer call that balancing has left as few points
    case Kind.DotCall:
      return untaken <= 5 && overrun <= grace;
    case Kind.Ref: // v[i, j, k]
      return untaken <= 4 && overrun <= (3 * grace) >> 1;
    default:
      return false;
  }
}

const isBreak = (part: Doc): boolean => isLine(part) || isHardLine(part);

/** The break points, by their place among the parts. A comment's extra lines are none, nor those at closed brackets. */
function pointsOf({ parts, isClosed, headLength, itemIndices }: ListContents): number[] {
  const points: number[] = [];
  let hasCode = !isClosed;
  for (let i = headLength; i < (isClosed ? itemIndices[itemIndices.length - 1] : parts.length); i++) {
    if (!isBreak(parts[i])) {
      hasCode ||= widthOf(parts[i]) > 0;
    } else if (hasCode) {
      points.push(i);
      hasCode = false;
    }
  }
  return points;
}

function widthBetween(parts: readonly Doc[], from: number, to: number): number {
  let width = 0;
  for (let i = from; i < to; i++) width += widthOf(parts[i]);
  return width;
}

/** The points to take. The author's breaks cut them into runs, and each run is balanced alone. */
function balance(
  parts: readonly Doc[],
  points: readonly number[],
  itemIndent: number,
  place: Place,
): number[] {
  if (points.length <= 1 || points.length >= TOO_MANY_POINTS) return [...points];
  const taken: number[] = [];
  let run: number[] = [];
  for (const point of points) {
    run.push(point);
    const isLast = point === points[points.length - 1];
    if (!isLast && !isHardLine(parts[point])) continue;
    const widths = run.slice(1).map((end, i) => widthBetween(parts, run[i], end));
    if (isLast && widths.length > 0)
      widths[widths.length - 1] += widthBetween(parts, point, parts.length) + place.reserve;
    for (const cut of evenCuts(widths, place.margin - itemIndent, place.margin)) taken.push(run[cut]);
    run = [];
  }
  return taken;
}

/** Whether balancing would break the list anywhere. */
export function wouldBalance(cx: Lowering, list: ListContents, place: Place): boolean {
  return balance(list.parts, pointsOf(list), place.indent + cx.settings.indent, place).length > 0;
}

/** A collection whose first line overflows sets the loop's body off, even if no break is added. */
export function setsOffLoop(cx: Lowering, list: ListContents, { column, margin }: Place): boolean {
  if (loopRoleOf(cx, list) !== "collection") return false;
  const { parts } = list;
  const end = parts.findIndex(isHardLine);
  return column + widthBetween(parts, 0, end < 0 ? parts.length : end) > margin;
}

/** The point at `at` breaks if what follows does not fit, up to the next break or to `limit`. */
function testedPoint(parts: readonly Doc[], at: number, limit: number, taken: ReadonlySet<number>): Doc {
  const point = parts[at];
  if (!isLine(point)) return point;
  let end = at + 1;
  while (end < limit && !taken.has(end) && !isHardLine(parts[end])) end++;
  const room = widthBetween(parts, at + 1, isHardLine(parts[end]) ? end + 1 : end);
  return lineUnlessRoom(point.detail as Break, room, end === parts.length);
}

/** Tests the first point. With none at the brackets, as in `a, b, c`, the last is tested too, and the first only up to it. */
function open(
  list: ListContents,
  planned: Doc[],
  untaken: readonly number[],
  taken: ReadonlySet<number>,
): void {
  const { parts } = list;
  const [first, last] = [untaken[0], untaken[untaken.length - 1]];
  const hasOpenEdges = list.hasBrackets && !list.isClosed;
  planned[first] = testedPoint(parts, first, hasOpenEdges ? parts.length : last, taken);
  if (!hasOpenEdges) planned[last] = testedPoint(parts, last, parts.length, taken);
}

/** The callee and the items stay at the list's base, with the reserve of a list that fits. */
function leaveClosed(list: ListContents, planned: Doc[], callee: Doc, { reserve }: Place): Doc[] {
  const atBase = Scope.always({ from: "group-indent", setReserve: reserve + (list.hasBrackets ? 1 : 0) });
  for (const i of list.itemIndices) planned[i] = within(atBase, planned[i]);
  if (list.headLength > 1) planned[0] = within(atBase, callee);
  return withLinesAtBase(list, planned, AT_BASE);
}

function planBreaks(cx: Lowering, list: ListContents, callee: Doc, overrun: number, place: Place): Doc {
  const { parts, hasBrackets, isForced, isSpread } = list;
  const points = pointsOf(list);
  const isBalanced = overrun > 0 && !skipsBalancing(cx, list, points.length, overrun);
  const itemIndent = place.indent + (hasBrackets ? cx.settings.indent : 0);
  const taken = new Set(isBalanced ? balance(parts, points, itemIndent, place) : []);
  const untaken = points.length > 1 ? points.filter((point) => !taken.has(point)) : [];
  // The closer gets a line only from the author or a comment.
  const closerPoint = hasBrackets && !list.isClosed ? parts.length - 2 : -1;
  let planned = parts.map((part, i) => (taken.has(i) && i !== closerPoint ? part : flattened(part)));
  if (skipsOpening(cx, list, untaken.length, overrun)) planned = leaveClosed(list, planned, callee, place);
  else if (overrun > 0 && untaken.length > 0) open(list, planned, untaken, taken);
  const group = isForced || setsOffLoop(cx, list, place) ? localGroup : quietGroup;
  return group(planned, isForced ? "always" : isSpread ? "kept" : "first", scopeOf(cx, list));
}

export function balancedList(cx: Lowering, list: ListContents): Doc {
  const [callee] = list.parts;
  scopeCallee(list);
  const whole = localGroup(list.parts, list.isForced ? "always" : "fit", scopeOf(cx, list));
  return choose(whole, (place) => {
    const overrun = place.column + widthOf(whole) + place.reserve - place.margin;
    if (overrun <= 0 && !list.isSpread && !list.isForced) return whole;
    return planBreaks(cx, list, callee, overrun, place);
  });
}
