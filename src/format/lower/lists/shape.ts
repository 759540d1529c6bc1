/** Decides which of a list's break points are taken. */
import { concat, hardline } from "../../../doc/algebra.js";
import {
  choose,
  countFrom,
  filled,
  frozen,
  localGroup,
  quietGroup,
  rejoined,
  within,
} from "../../../doc/local.js";
import { canBreak, type Doc, isHardLine, isLine, mustBreak, widthOf } from "../../../doc/node.js";
import { Scope } from "../../../doc/placement.js";

import { isMatrix, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf } from "../../../syntax/queries.js";
import { Context } from "../context.js";

import { breakingOf, isLineComment } from "../joints.js";
import type { Lowering } from "../lowering.js";
import { NO_RESERVE, RESERVE_ONE, UNDER_FIRST_ITEM } from "../scopes.js";
import { balancedList } from "./balanced.js";
import type { ListContents, ListShape } from "./contents.js";

const CALLEE = new Scope({ broken: { from: "group-indent", setReserve: 0 } });
const ITEM_IN_SPREAD_LIST = new Scope({ broken: { from: "group-indent" }, atLineStart: {} });
const RESERVE_CLOSER = Scope.always({ addReserve: 1 });

const OUTER_BASE = Scope.always({ from: "group-indent" });

/** What follows a list is laid out as if the closer stood alone on its line, even where it does not. */
const AFTER_CLOSER = countFrom({ from: "group-indent", by: 1 });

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
  if (kind === Kind.Bindings && (context & Context.Parameters) === 0) return "indented";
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
function alignedList(cx: Lowering, list: ListContents): Doc {
  const { node, parts, headLength, items, itemIndices, context } = list;
  const isAroundGenerator = items[0]?.kind === Kind.Generator;
  if (isAroundGenerator) parts[itemIndices[0]] = within(OUTER_BASE, parts[itemIndices[0]]);
  const head =
    headLength > 1 && canBreak(parts[0])
      ? within(RESERVE_ONE, parts.slice(0, headLength))
      : parts.slice(0, headLength);
  const contents = [head, within(UNDER_FIRST_ITEM, filled(parts.slice(headLength)))];
  // Only a broken group knows the indentation outside it.
  const aligned = (list.isForced ? localGroup : quietGroup)(
    contents,
    breakingOf(list.isForced, isAroundGenerator && mustBreak(parts)),
  );
  if ((context & Context.Iterated) === 0 || node.kind !== Kind.Tuple || cx.layout.lists !== "balanced")
    return aligned;
  // A loop's tuple that passes the margin by little is neither filled nor aligned.
  const isIterable = (context & Context.LeftOperand) === 0;
  const firstBreak = isIterable ? parts.findIndex(isHardLine) : -1;
  const width = widthOf(firstBreak < 0 ? parts : parts.slice(0, firstBreak));
  return choose(aligned, ({ column, reserve, margin }) =>
    column + width + (isIterable ? 0 : reserve) > margin + cx.settings.sciml_margin_overrun
      ? aligned
      : frozen(parts.map(flattened)),
  );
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

function takesMiddleForm({ node, context, parts, items, isForced }: ListContents): boolean {
  if (items.some(({ gap }) => gap.hasBlockComment)) return false;
  if (
    isForced ||
    (node.kind === Kind.Bindings && (context & Context.Parameters) === 0) ||
    (isMatrix(node.kind) && node.kind !== Kind.Hcat)
  )
    return false;
  return !parts.some(isHardLine);
}

/** The indentation and reserve of the items of a list that is not aligned. */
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
 * Where a list does not indent its items, a comment or a block that starts a line stays at the list's base,
 * although other items go further in: `f(⏎# note⏎    a)`.
 */
export function withLinesAtBase(
  { node, items, itemIndices }: ListContents,
  parts: Doc[],
  atBase: Doc,
): Doc[] {
  if ((node.flags & Flag.LineBreak) === 0) return parts;
  const isBlockAt = (i: number): boolean => items[itemIndices.indexOf(i)]?.kind === Kind.Begin;
  return parts.map((part, i) =>
    isHardLine(part) && (isLineComment(parts[i + 1]) || isBlockAt(i + 1)) ? atBase : part,
  );
}

/** A list with no break points of its own. */
function closedList(list: ListContents): Doc {
  const parts = withLinesAtBase(list, list.parts, hardline);
  return parts.some(canBreak) ? within(RESERVE_CLOSER, parts) : concat(parts);
}

/** All or nothing, unless the author's breaks are kept: then it fills between them. */
function indentedList(cx: Lowering, list: ListContents): Doc {
  const { node, parts, isForced, isSpread } = list;

  const scope = scopeOf(cx, list);
  scopeCallee(list);
  const isOperand = (list.context & (Context.LeftOperand | Context.Condition)) !== 0;
  if (list.hasBrackets && (isSpread || (node.kind === Kind.Comprehension && isOperand && !cx.keepsBreaks)))
    parts.push(AFTER_CLOSER);
  if (isSpread || (cx.keepsBreaks && node.kind === Kind.Bindings)) {
    for (const i of list.itemIndices)
      if (canBreak(parts[i])) parts[i] = within(ITEM_IN_SPREAD_LIST, parts[i]);
    const isQuotedLet = node.kind === Kind.Bindings && list.context & Context.Quoted;
    const spread = (isQuotedLet ? quietGroup : localGroup)(
      filled(parts),
      breakingOf(isForced, isSpread),
      scope,
    );
    return cx.layout.itemsOnOneLine && isSpread && !isForced
      ? orKeptOnOneLine(cx, list, scope, spread)
      : spread;
  }

  const whole = localGroup(parts, isForced ? "always" : "fit", scope);
  return cx.layout.itemsOnOneLine && takesMiddleForm(list) ? orItemsOnOneLine(cx, list, scope, whole) : whole;
}

export function shapeList(cx: Lowering, list: ListContents): Doc {
  const { shape } = list;
  if (shape === "aligned") return alignedList(cx, list);
  const isRigid = list.isClosed && !list.breaksInside && !list.parts.some(isLine);
  if (shape === "indented") return isRigid ? closedList(list) : indentedList(cx, list);
  const balanced = isRigid ? closedList(list) : balancedList(cx, list);
  // A signature's closers move left only after that.
  return mustBreak(balanced) && (list.context & Context.Signature) === 0 ? rejoined(balanced) : balanced;
}
