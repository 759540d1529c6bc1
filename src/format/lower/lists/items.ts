/** Lowers the items and separators of a list. */
import { type Gap, joinGaps, NO_GAP } from "../../../syntax/gap.js";
import { isCompound, isExpression, isOperatorExpression, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { isOpenEnded, withoutParens } from "../../../syntax/queries.js";
import { alignSiblings } from "../alignment/siblings.js";
import { isMultilineLiteral } from "../categories.js";
import { Context, inherit } from "../context.js";

import {
  BEFORE_SEPARATOR,
  type Joint,
  jointAfter,
  POINT,
  pushBlankLines,
  pushGap,
  TIGHT,
  TIGHT_POINT,
} from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { macroArgumentContext } from "../macros.js";
import type { ListContents } from "./contents.js";

/** The bindings of a `let` fill its lines, wherever the author broke them. */
const REJOINED_POINT: Joint = { ...POINT, keepsLastBreak: false };

/** The items, commas and semicolons between two indices, with those after `;` brought up a level. */
export function elementsOf({ children }: SyntaxNode, from: number, to: number): SyntaxNode[] {
  const elements = children.slice(from, to);
  if (from === to || children[to - 1].kind !== Kind.Parameters) return elements;
  return elements.flatMap((element) => (element.kind === Kind.Parameters ? element.children : element));
}

/** In `v[i + 1]` the whole index is laid out tightly, but not in `v[f(i + 1)]`. */
export function indexContext(cx: Lowering, index: SyntaxNode): number {
  const { kind } = withoutParens(index);
  if (!isOperatorExpression(kind) && kind !== Kind.Dot) return Context.None;
  const isNested = cx.layout.lists === "balanced" && cx.alignsLists;
  return cx.layout.indexSpacing === "option" && !isNested
    ? Context.Index | Context.IndexSpacing
    : Context.Index;
}

function itemContext(cx: Lowering, { node, context, isSpread, isClosed }: ListContents): number {
  // The items of a spread list have a base of their own.
  const inner = isSpread && !isClosed ? inherit(context) & ~Context.Signature : inherit(context);
  switch (node.kind) {
    case Kind.Parens:
      // In `(a = 1) -> b` it is a parameter's default.
      return (
        inner |
        Context.Value |
        (context & Context.Defined) |
        (context & Context.Parameters ? Context.Keyword : 0)
      );
    case Kind.ParenBlock:
      return context & Context.Quoted && (context & Context.Parameters) === 0
        ? inner
        : inner | Context.Keyword;
    case Kind.Call:
    case Kind.DotCall:
    case Kind.Tuple:
      return inner | Context.List | Context.Keyword;
    case Kind.Curly:
      return inner | Context.List | Context.Type;
    case Kind.ParenMacroCall:
      return macroArgumentContext(cx, node, context);

    case Kind.Bindings:
    case Kind.Iterations:
      return inner;
    default:
      return inner | Context.List;
  }
}

function forcesList({ layout }: Lowering, kind: Kind, item: SyntaxNode, hasSeveral: boolean): boolean {
  if (kind === Kind.Parens || kind === Kind.Comprehension) {
    if (isCompound((item.kind === Kind.Generator ? item.children[0] : item).kind)) return true;
  } else if (hasSeveral && isMultilineLiteral(item)) {
    return true;
  }
  return (
    layout.blockItems === "break" &&
    ((isCompound(item.kind) && item.kind !== Kind.Quote) || item.kind === Kind.Do)
  );
}

/** Whether the last item starts below the opening bracket, or with no brackets below the end of the first. */
export function isSpreadInSource(
  { node, hasBrackets }: ListContents,
  elements: readonly SyntaxNode[],
): boolean {
  if ((node.flags & Flag.SpansLines) === 0) return false;
  // A lone `:` or `!` has no line of its own for JuliaFormatter.
  const last = elements.findLastIndex(({ kind }) => isExpression(kind) && kind !== Kind.Operator);
  for (let i = hasBrackets ? 0 : 1; i <= last; i++) {
    if (elements[i].gap.spansLines || (i < last && elements[i].flags & Flag.SpansLines)) return true;
  }
  return false;
}

function jointBetweenItems(cx: Lowering, { node, context: own }: ListContents, context: number): Joint {
  if (node.kind === Kind.Bindings && (own & (Context.Parameters | Context.Quoted)) === 0)
    return REJOINED_POINT;
  const isTypeList = node.kind === Kind.Curly || node.kind === Kind.Braces;
  return isTypeList && context & Context.Type && !cx.settings.whitespace_typedefs ? TIGHT_POINT : POINT;
}

/** Pushes an item. In an aligned list a generator lines itself up, and its clauses keep the outer base. */
function pushItem(cx: Lowering, list: ListContents, item: SyntaxNode, context: number): void {
  const alignsItself = item.kind === Kind.Generator && list.shape === "aligned" && list.items.length === 0;
  if (alignsItself) context |= Context.AlignedGenerator;
  if (item.gap.hasLineComment && list.node.kind === Kind.ParenMacroCall) context |= Context.Commented;
  list.pushItem(item, lower(cx, item, context));
}

/**
 * Pushes the elements, with `first` before the first item. Returns any comments that stood before the
 * last comma: they move behind it, so the caller prints them.
 */
export function pushElements(
  cx: Lowering,
  list: ListContents,
  elements: readonly SyntaxNode[],
  first: Joint | null,
): Gap {
  const { node, parts } = list;
  list.isSpread = cx.keepsBreaks && isSpreadInSource(list, elements);
  let context = itemContext(cx, list);
  const isTight = (context & Context.Type) !== 0 && !cx.settings.whitespace_typedefs;
  let between = jointBetweenItems(cx, list, context);
  let keepsBlankLines =
    node.kind === Kind.ParenBlock || node.kind === Kind.Iterations || node.kind === Kind.Bindings;
  let isIndex = node.kind === Kind.Ref;
  let moved = NO_GAP;

  if (node.flags & Flag.LineBreak) alignSiblings(cx, elements, context);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const gap = moved === NO_GAP ? element.gap : joinGaps(moved, element.gap);
    const isBeforeList = i === 0 && first === null;
    moved = NO_GAP;
    if (!isBeforeList) list.isForced ||= gap.hasLineComment;
    if (isExpression(element.kind)) {
      if (keepsBlankLines && i > 0 && pushBlankLines(cx, parts, gap, between)) list.isForced = true;
      else if (!isBeforeList) pushGap(cx, parts, gap, i === 0 && first ? first : between);
      pushItem(cx, list, element, isIndex ? context | indexContext(cx, element) : context);
      list.isForced ||= forcesList(cx, node.kind, element, elements.length > 2);

      continue;
    }
    const previous = i > 0 ? elements[i - 1] : null;
    if (previous === null) pushGap(cx, parts, gap, { ...(first ?? TIGHT), plain: "", afterComment: "" });
    // Only the first comma of an aligned list touches its `;`: `f(a,; b)`, but `f(a, b, ; c)`.
    else if (previous.kind === Kind.Comma)
      pushGap(cx, parts, gap, i === 2 && list.shape === "aligned" ? { ...between, plain: "" } : between);
    else if (element.kind === Kind.Semicolon) pushGap(cx, parts, gap, BEFORE_SEPARATOR);
    else if (gap.hasLineComment && !isOpenEnded(previous)) moved = gap;
    else pushGap(cx, parts, gap, jointAfter(previous, element, BEFORE_SEPARATOR));
    parts.push(element.text);
    if (element.kind === Kind.Semicolon && node.kind !== Kind.ParenBlock) {
      keepsBlankLines = true;
      isIndex = false;
      context |= Context.Keyword;
      if (isTight) between = TIGHT_POINT;
    }
  }
  return moved;
}
