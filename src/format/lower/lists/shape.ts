/** Decides which of a list's break points are taken. */
import { concat } from "../../../doc/algebra.js";
import { choose, filled, localGroup, within } from "../../../doc/local.js";
import { canBreak, type Doc, isHardLine, isLine, mustBreak, widthOf } from "../../../doc/node.js";
import { Scope } from "../../../doc/placement.js";
import type { Layout } from "../../../styles/layout.js";
import { isMatrix, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf } from "../../../syntax/queries.js";
import { Context } from "../context.js";
import { alignsItself } from "../generators.js";
import { breakingOf } from "../joints.js";
import type { Lowering } from "../lowering.js";
import { NO_RESERVE, RESERVE_ONE, UNDER_FIRST_ITEM } from "../scopes.js";
import { balancedList } from "./balanced.js";
import type { ListContents } from "./contents.js";

export type ListShape = Layout["lists"];

const CALLEE = new Scope({ broken: { from: "group-indent", setReserve: 0 } });
const ITEM_IN_SPREAD_LIST = new Scope({ broken: { from: "group-indent" }, atLineStart: {} });
const RESERVE_CLOSER = Scope.always({ addReserve: 1 });

const flattened = (part: Doc): Doc => (isLine(part) ? part.text : part);

/** `variable_call_indent` lets these calls leave the aligned layout by breaking after `(`. */
export function hasVariableIndent({ settings }: Lowering, { kind, children: [callee] }: SyntaxNode): boolean {
  if (kind !== Kind.Call) return false;
  return settings.variable_call_indent.includes(
    (callee.kind === Kind.Curly ? callee.children[0] : callee).text,
  );
}

export function listShapeOf(cx: Lowering, node: SyntaxNode, context: number): ListShape {
  const { layout, settings } = cx;
  const { kind } = node;
  if (kind === Kind.Bindings && (context & Context.DoParameters) === 0) return "indented";
  if (kind === Kind.Comprehension && layout.generators === "aligned") return "aligned";
  if (kind === Kind.Iterations && context & Context.AlignedGenerator) return "aligned";
  if (isMatrix(kind) && layout.matrices === "aligned") return "aligned";
  if (layout.lists === "indented") return "indented";
  if (layout.lists === "balanced") {
    if (!settings.yas_style_nesting) return "balanced";
    if (kind === Kind.Vect) return "indented";
  }
  return hasVariableIndent(cx, node) && node.children[2].gap.newlines > 0 ? "indented" : "aligned";
}

/** Items start one past the opener, and as many as fit share a line. */
function alignedList(cx: Lowering, { node, parts, headLength, context }: ListContents): Doc {
  // The generator aligns itself, and the lists in its clauses indent from the line's own base.
  if (alignsItself(cx, node)) return within(RESERVE_ONE, parts);
  const head =
    headLength > 1 && canBreak(parts[0])
      ? within(RESERVE_ONE, parts.slice(0, headLength))
      : parts.slice(0, headLength);
  const list = localGroup([head, within(UNDER_FIRST_ITEM, filled(parts.slice(headLength)))]);
  if ((context & Context.Iterated) === 0 || node.kind !== Kind.Tuple || cx.layout.lists !== "balanced")
    return list;
  return within(Scope.always({ addReserve: -cx.settings.sciml_margin_overrun }), list);
}

/** Blue's middle form: the first and last break only, with all the items on the line between. */
function orItemsOnOneLine(
  cx: Lowering,
  { node, parts, hasBrackets }: ListContents,
  scope: Scope,
  whole: Doc,
): Doc {
  return choose(whole, ({ column, indent, reserve, margin }) => {
    if (column + widthOf(whole) + reserve <= margin) return whole;
    const first = parts.findIndex(isLine);
    const last = parts.findLastIndex(isLine);
    const items = parts.slice(first + 1, last).map(flattened);
    if (first === last || indent + cx.settings.indent + widthOf(items) > margin) return whole;
    // A `:` at the end of a line would look like an unfinished range.
    const keepsComma = !hasBrackets || expressionsOf(node).at(-1)?.text === ":";
    const closer = keepsComma ? parts[last] : cx.shapes.edges.open.beforeCloser.plain;
    return localGroup(
      [parts.slice(0, first + 1), within(NO_RESERVE, items), closer, parts.slice(last + 1)],
      "first",
      scope,
    );
  });
}

/** Where the author wrote the middle form, the items need no room for a comma either. */
function orKeptOnOneLine(cx: Lowering, { parts, itemIndices }: ListContents, scope: Scope, whole: Doc): Doc {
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

function takesMiddleForm({ node, parts, isForced }: ListContents): boolean {
  if (isForced || node.kind === Kind.Bindings || (isMatrix(node.kind) && node.kind !== Kind.Hcat))
    return false;
  return !parts.some(isHardLine);
}

/** A callee keeps the list's own indentation. */
export function scopeCallee({ parts, headLength }: ListContents): void {
  if (headLength > 1 && canBreak(parts[0])) parts[0] = within(CALLEE, parts[0]);
}

/** A list with no break points of its own. */
function closedList({ parts }: ListContents): Doc {
  return parts.some(canBreak) ? within(RESERVE_CLOSER, parts) : concat(parts);
}

/** All or nothing, unless the author's breaks are kept: then it fills between them. */
function indentedList(cx: Lowering, list: ListContents): Doc {
  const { node, parts, isForced, isSpread } = list;
  const { shapes } = cx;
  const scope = !list.hasBrackets
    ? shapes.bareList
    : node.kind === Kind.Comprehension
      ? shapes.comprehension
      : shapes.bracketedList;
  scopeCallee(list);
  if (isSpread || (cx.keepsBreaks && node.kind === Kind.Bindings)) {
    for (const i of list.itemIndices)
      if (canBreak(parts[i])) parts[i] = within(ITEM_IN_SPREAD_LIST, parts[i]);
    const spread = localGroup(filled(parts), breakingOf(isForced, isSpread), scope);
    return cx.layout.itemsOnOneLine && isSpread && !isForced
      ? orKeptOnOneLine(cx, list, scope, spread)
      : spread;
  }

  const whole = localGroup(parts, isForced ? "always" : "fit", scope);
  return cx.layout.itemsOnOneLine && takesMiddleForm(list) ? orItemsOnOneLine(cx, list, scope, whole) : whole;
}

export function shapeList(cx: Lowering, list: ListContents, shape: ListShape): Doc {
  if (list.context & Context.Unshaped && !list.isForced) return concat(list.parts.map(flattened));
  if (shape === "aligned") return alignedList(cx, list);
  if (list.isClosed && !list.breaksInside && !list.parts.some(isLine)) return closedList(list);
  return shape === "indented" ? indentedList(cx, list) : balancedList(cx, list);
}
