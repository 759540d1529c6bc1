/** SciML's lists: lines of even length, and a little grace past the margin for short lists. */
import { choose, hardlineAt, lineUnlessRoom, localGroup, quietGroup, within } from "../../../doc/local.js";
import { type Doc, type DocNode, isHardLine, isLine, type Place, widthOf } from "../../../doc/node.js";
import { Break, Scope } from "../../../doc/placement.js";
import { Kind } from "../../../syntax/kind.js";
import { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import type { ListContents } from "./contents.js";
import { evenCuts } from "./even-cuts.js";
import { scopeCallee, scopeOf, withLinesAtBase } from "./shape.js";

const AT_BASE = hardlineAt(new Break({ from: "group-indent" }));

/** From this many break points on, balancing would cost too much, and all are taken. */
const TOO_MANY_POINTS = 500;

/** `overrun` is how far the list passes the margin, and `grace` how far a short one may. */
function skipsBalancing(kind: Kind, points: number, overrun: number, grace: number): boolean {
  switch (kind) {
    case Kind.Ref:
      return points <= 4;
    case Kind.ParenMacroCall:
      return points >= 2 && points <= 10 && overrun <= 3 * grace;
    case Kind.Call:
    case Kind.DotCall:
      return points <= 5 && overrun <= grace;
    case Kind.Curly:
    case Kind.Vect:
      return points <= 4 && overrun <= grace >> 1;
    default:
      return false;
  }
}

/** Whether a list that passes the margin keeps its first item beside the opener all the same. */
function skipsOpeningBreak(kind: Kind, untaken: number, overrun: number, grace: number): boolean {
  if (kind === Kind.Call || kind === Kind.DotCall) return untaken <= 5 && overrun <= grace;
  return kind === Kind.Ref && untaken <= 4 && overrun <= (3 * grace) >> 1;
}

const isBreak = (part: Doc): boolean => isLine(part) || isHardLine(part);

/** The break points, by their place among the parts. A comment's extra lines are not points. */
function pointsOf({ parts, isClosed, headLength, itemIndices }: ListContents): number[] {
  const points: number[] = [];
  let hasCode = true;
  parts.forEach((part, i) => {
    if (!isBreak(part)) {
      hasCode ||= widthOf(part) > 0;
    } else if (hasCode) {
      points.push(i);
      hasCode = false;
    }
  });
  if (!isClosed) return points;
  const firstText = parts.findIndex((part, i) => i >= headLength && !isBreak(part) && widthOf(part) > 0);
  return points.filter((point) => point > firstText && point < itemIndices[itemIndices.length - 1]);
}

function widthBetween(parts: readonly Doc[], from: number, to: number): number {
  let width = 0;
  for (let i = from; i < to; i++) width += widthOf(parts[i]);
  return width;
}

/** The author's breaks cut the points into runs, and each run is balanced alone. */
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

/** Turns each break point into a taken one, a space, or one that breaks if what follows it does not fit. */
function planBreaks(
  cx: Lowering,
  list: ListContents,
  itemIndent: number,
  scope: Scope,
  overrun: number,
  place: Place,
  callee: Doc,
): Doc {
  const { node, parts } = list;
  const grace = cx.settings.sciml_margin_overrun;
  const isLoopTuple = (list.context & Context.Iterated) !== 0 && node.kind === Kind.Tuple;
  const points = pointsOf(list);
  const isSkipped =
    (isLoopTuple && overrun <= grace) ||
    (points.length > 1 && skipsBalancing(node.kind, points.length, overrun, grace));
  const isBalanced = overrun > 0 && !isSkipped;
  const taken = new Set(isBalanced ? balance(parts, points, place.indent + itemIndent, place) : []);
  const untaken = points.filter((point) => !taken.has(point));
  const hasOpenEdges = list.hasBrackets && !list.isClosed;
  const isDue =
    list.isSpread || list.isForced || !skipsOpeningBreak(node.kind, untaken.length, overrun, grace);
  const opens = isDue && !isLoopTuple && points.length > 1 && untaken.length > 0;
  const tested = !opens || overrun <= 0 ? [] : hasOpenEdges ? [untaken[0]] : [untaken[0], untaken.at(-1)];
  const planned = parts.map((part, i) => {
    if (!isLine(part)) return part;
    if (hasOpenEdges && i === parts.length - 2) return "";
    if (taken.has(i)) return part;
    if (!tested.includes(i)) return part.text;
    let end = i + 1;
    const limit = hasOpenEdges || i === untaken.at(-1) ? parts.length : untaken.at(-1)!;
    while (end < limit && !taken.has(end) && !isHardLine(parts[end])) end++;
    const room =
      widthBetween(parts, i + 1, end) + (isHardLine(parts[end]) ? (parts[end] as DocNode).width : 0);
    return lineUnlessRoom(part.detail as Break, room, end === parts.length);
  });
  if (!opens) {
    const atBase = Scope.always({
      from: "group-indent",
      setReserve: place.reserve + (list.hasBrackets ? 1 : 0),
    });
    for (const i of list.itemIndices) planned[i] = within(atBase, planned[i]);
    if (list.headLength > 1) planned[0] = within(atBase, callee);
  }
  return (
    list.isForced || (isLoopTuple && overrun > 0 && (list.context & Context.LeftOperand) === 0)
      ? localGroup
      : quietGroup
  )(
    opens ? planned : withLinesAtBase(list, planned, AT_BASE),
    list.isForced ? "always" : list.isSpread ? "kept" : "first",
    scope,
  );
}

export function balancedList(cx: Lowering, list: ListContents): Doc {
  const { settings } = cx;
  const scope = scopeOf(cx, list);
  const [callee] = list.parts;
  scopeCallee(list);
  const whole = localGroup(list.parts, list.isForced ? "always" : "fit", scope);
  return choose(whole, (place) => {
    const overrun = place.column + widthOf(whole) + place.reserve - place.margin;
    if (overrun <= 0 && !list.isSpread && !list.isForced) return whole;
    return planBreaks(cx, list, list.hasBrackets ? settings.indent : 0, scope, overrun, place, callee);
  });
}
