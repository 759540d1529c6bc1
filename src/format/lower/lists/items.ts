/** Lowers the items and separators of a list. */
import { type Gap, joinGaps, NO_GAP } from "../../../syntax/gap.js";
import { isCompound, isExpression, isOperatorExpression, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { isOpenEnded, withoutParens } from "../../../syntax/queries.js";
import { alignSiblings } from "../alignment/siblings.js";
import { isMultilineLiteral } from "../categories.js";
import { Context, inherit } from "../context.js";
import { alignsItself } from "../generators.js";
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

/** The items, commas and semicolons between two indices, with those after `;` brought up a level. */
export function elementsOf({ children }: SyntaxNode, from: number, to: number): SyntaxNode[] {
  const elements = children.slice(from, to);
  if (from === to || children[to - 1].kind !== Kind.Parameters) return elements;
  return elements.flatMap((element) => (element.kind === Kind.Parameters ? element.children : element));
}

/** In `v[i + 1]` the whole index is laid out tightly, but not in `v[f(i + 1)]`. */
export function indexContext({ layout }: Lowering, index: SyntaxNode): number {
  if (!isOperatorExpression(withoutParens(index).kind)) return Context.None;
  return layout.indexSpacing === "option" ? Context.Index | Context.IndexSpacing : Context.Index;
}

function itemContext(cx: Lowering, node: SyntaxNode, context: number): number {
  const inner = inherit(context) & ~Context.Signature;
  switch (node.kind) {
    case Kind.Parens:
      return inherit(context) | Context.Value | (context & Context.Defined);
    case Kind.ParenBlock:
      return inner | Context.Keyword;
    case Kind.Call:
    case Kind.DotCall:
    case Kind.Tuple:
      return inner | Context.List | Context.Keyword;
    case Kind.Curly:
      return inner | Context.List | Context.Type;
    case Kind.ParenMacroCall:
      return macroArgumentContext(cx, node, context);
    case Kind.Comprehension:
      return inner | Context.List | (alignsItself(cx, node) ? Context.AlignedGenerator : Context.None);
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
  let context = itemContext(cx, node, list.context);
  const isTight = (context & Context.Type) !== 0 && !cx.settings.whitespace_typedefs;
  let between = isTight && (node.kind === Kind.Curly || node.kind === Kind.Braces) ? TIGHT_POINT : POINT;
  let keepsBlankLines =
    node.kind === Kind.ParenBlock || node.kind === Kind.Iterations || node.kind === Kind.Bindings;
  let isIndex = node.kind === Kind.Ref;
  let moved = NO_GAP;
  let hasLineBreak = false;
  if (node.flags & Flag.LineBreak) alignSiblings(cx, elements, context);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const gap = moved === NO_GAP ? element.gap : joinGaps(moved, element.gap);
    const isBeforeList = i === 0 && first === null;
    moved = NO_GAP;
    if (!isBeforeList) {
      list.isForced ||= gap.hasLineComment;
      hasLineBreak ||= gap.spansLines;
    }
    if (isExpression(element.kind)) {
      if (keepsBlankLines && i > 0 && pushBlankLines(cx, parts, gap, between)) list.isForced = true;
      else if (!isBeforeList) pushGap(cx, parts, gap, i === 0 && first ? first : between);
      list.pushItem(lower(cx, element, isIndex ? context | indexContext(cx, element) : context));
      list.isForced ||= forcesList(cx, node.kind, element, elements.length > 2);
      list.isSpread = hasLineBreak && cx.keepsBreaks;
      hasLineBreak ||= (element.flags & Flag.SpansLines) !== 0;
      continue;
    }
    const previous = i > 0 ? elements[i - 1] : null;
    if (previous === null) pushGap(cx, parts, gap, { ...(first ?? TIGHT), plain: "", afterComment: "" });
    else if (previous.kind === Kind.Comma) pushGap(cx, parts, gap, between);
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
