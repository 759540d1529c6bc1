/** Lowers the items and separators of a list. */
import { type Gap, joinGaps, NO_GAP, SPACE_GAP } from "../../../syntax/gap.js";
import { isCompound, isExpression, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { isOpenEnded, opened } from "../../../syntax/queries.js";
import { alignSiblings } from "../alignment/siblings.js";
import { isBlock, isMultilineLiteral } from "../categories.js";
import { Context } from "../context.js";
import { hasTightCommas } from "../earlier/tight-places.js";
import {
  BEFORE_SEPARATOR,
  isDroppedBlank,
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
import type { ListContents } from "./contents.js";
import { indexContext, itemRole, sharedContext } from "./item-context.js";

/** The bindings of a `let` fill its lines, wherever the author broke them. */
const REJOINED_POINT: Joint = { ...POINT, keepsLastBreak: false };

/** The items, commas and semicolons between two indices, with those after `;` brought up a level. */
export function elementsOf({ children }: SyntaxNode, from: number, to: number): SyntaxNode[] {
  const elements = children.slice(from, to);
  if (from === to || children[to - 1].kind !== Kind.Parameters) return elements;
  return opened(elements, (kind) => kind === Kind.Parameters);
}

function forcesList(cx: Lowering, kind: Kind, item: SyntaxNode, elements: readonly SyntaxNode[]): boolean {
  if (kind === Kind.Parens || kind === Kind.Comprehension) {
    if (isBlock(cx, item.kind === Kind.Generator ? item.children[0] : item)) return true;
  } else if (elements.length > 2 && isMultilineLiteral(item)) {
    return true;
  }
  if (cx.layout.blockItems !== "break") return false;
  return item.kind === Kind.Quote
    ? cx.quirks.quoteItemsForceLists
    : isCompound(item.kind) || item.kind === Kind.Do;
}

/** Whether the last item starts below the opening bracket, or with no brackets below the end of the first. */
function isSpreadInSource({ node, hasBrackets }: ListContents, elements: readonly SyntaxNode[]): boolean {
  if ((node.flags & Flag.SpansLines) === 0) return false;
  // A lone `:` or `!` has no line of its own for JuliaFormatter.
  const last = elements.findLastIndex(({ kind }) => isExpression(kind) && kind !== Kind.Operator);
  for (let i = hasBrackets ? 0 : 1; i <= last; i++) {
    if (elements[i].gap.spansLines || (i < last && elements[i].flags & Flag.SpansLines)) return true;
  }
  return false;
}

/** The older parser keeps no line break before the `end` of `v[i,⏎ end]`. */
const losesItsLine = ({ quirks }: Lowering, { text }: SyntaxNode, gap: Gap): boolean =>
  quirks.hasTheOlderParser && !gap.hasComment && text === "end";

function isTightList(cx: Lowering, list: ListContents, context: number): boolean {
  if (cx.quirks.hasTightPlaces) return hasTightCommas(cx, list.node, list.context);
  return (context & Context.Type) !== 0 && !cx.settings.whitespace_typedefs;
}

function jointAfterComma(cx: Lowering, { node: { kind }, context }: ListContents, isTight: boolean): Joint {
  const isRejoined = kind === Kind.Bindings && (context & (Context.Parameters | Context.Quoted)) === 0;
  if (isRejoined && !cx.quirks.hasTheOlderParser) return REJOINED_POINT;
  return isTight && (kind === Kind.Curly || kind === Kind.Braces || cx.quirks.hasTightPlaces)
    ? TIGHT_POINT
    : POINT;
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
  let context = sharedContext(cx, list);
  const isTight = isTightList(cx, list, context);
  let between = jointAfterComma(cx, list, isTight);
  let keepsBlankLines =
    node.kind === Kind.ParenBlock || node.kind === Kind.Iterations || node.kind === Kind.Bindings;
  let isIndex = node.kind === Kind.Ref;
  let moved = NO_GAP;
  if (node.flags & Flag.LineBreak) alignSiblings(cx, elements, context);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    let gap = moved === NO_GAP ? element.gap : joinGaps(moved, element.gap);
    const isBeforeList = i === 0 && first === null;
    moved = NO_GAP;
    if (!isBeforeList) list.isForced ||= gap.hasLineComment || isDroppedBlank(cx, gap);
    if (isExpression(element.kind)) {
      if ((node.kind !== Kind.Bindings && isDroppedBlank(cx, gap)) || losesItsLine(cx, element, gap))
        gap = SPACE_GAP;
      if (keepsBlankLines && i > 0 && pushBlankLines(cx, parts, gap, between)) list.isForced = true;
      else if (!isBeforeList) pushGap(cx, parts, gap, i === 0 && first ? first : between);
      const role = itemRole(cx, list, element) | (isIndex ? indexContext(cx, element) : Context.None);
      list.pushItem(element, lower(cx, element, context | role));
      list.isForced ||= forcesList(cx, node.kind, element, elements);
      // In `T{A;b, c}` only the `;` is tight.
      if (cx.quirks.hasTightPlaces && elements[i - 1]?.kind === Kind.Semicolon) between = POINT;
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
      if (cx.quirks.vectorsAfterSemicolonsAreClosed && list.shape === "aligned")
        context |= Context.AfterSemicolon;
      if (cx.quirks.hasTightPlaces) context &= ~Context.TightOperators;
      if (isTight) between = TIGHT_POINT;
    }
  }
  return moved;
}
