/** What becomes of the comma after a list's last item. */
import { isExpression, Kind } from "../../../syntax/kind.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { isOpenEnded, rightmostOperand } from "../../../syntax/queries.js";
import { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import { ALIGNED_EDGES, type Edges } from "./brackets.js";
import type { ListContents } from "./contents.js";

const isItem = (element: SyntaxNode): boolean => isExpression(element.kind);

const isSemicolon = ({ kind }: SyntaxNode): boolean => kind === Kind.Semicolon;
const isCall = ({ kind }: SyntaxNode): boolean => kind === Kind.Call || kind === Kind.DotCall;

const KEEP_THEIR_COMMA = [Kind.Parens, Kind.ParenBlock, Kind.Comprehension, Kind.ParenMacroCall];

/** An only comma is the syntax of `(a; b,)`, `-(x,)` and `[x for x in xs,]`. That of `f(@m a⏎,)` cannot move up. */
function isSyntax({ kind, children }: SyntaxNode, elements: readonly SyntaxNode[]): boolean {
  const [item, comma] = elements.slice(-2);
  if (comma.gap.newlines > 0 && isOpenEnded(item)) return true;
  const followsGenerator = item.kind === Kind.Generator;
  if (kind !== Kind.Tuple && children[0].kind !== Kind.Operator && !followsGenerator) return false;
  return elements.findIndex((element) => element.kind === Kind.Comma) === elements.length - 1;
}

/** Of the aligned lists only calls look at their keywords, so `(; a, b,)` stays. A call keeps it above a comment line. */
function keepsAlignedComma(
  cx: Lowering,
  { node, context, isClosed }: ListContents,
  elements: readonly SyntaxNode[],
): boolean {
  const { quirks } = cx;
  // These braces have no break points only because they hold one item, like a closed list that is indented.
  if (
    isClosed &&
    context & Context.Bounds &&
    quirks.otherAlignedListsHavePoints &&
    cx.layout.lists === "balanced"
  )
    return true;
  if (!isCall(node) || quirks.keywordsKeepTheirComma) return elements.some(isSemicolon);
  const { gap } = lastChild(node);
  return cx.settings.trailing_comma === true && gap.hasLineComment && /^\s*\n/.test(gap.text);
}

/** Whether this kind of list, in this shape, leaves the comma to the author. */
function keepsComma(cx: Lowering, list: ListContents, elements: readonly SyntaxNode[]): boolean {
  const { kind } = list.node;
  const isSpare =
    kind === Kind.ParenMacroCall &&
    cx.quirks.macroCallsLoseTheirComma &&
    elements.at(-1)?.kind === Kind.Comma;
  if (KEEP_THEIR_COMMA.includes(kind) && !isSpare) return true;
  if (kind === Kind.Tuple && elements.filter(isItem).length === 1) return true;
  if (list.shape === "aligned") return keepsAlignedComma(cx, list, elements);
  return list.isClosed && (list.context & Context.AfterSemicolon) === 0;
}

/** Whether the layout decides on the comma. Otherwise it stays as the author had it. */
export function managesTrailingComma(
  cx: Lowering,
  list: ListContents,
  elements: readonly SyntaxNode[],
): boolean {
  const { node } = list;
  const last = elements[elements.length - 1];
  if (cx.settings.trailing_comma === null || keepsComma(cx, list, elements)) return false;
  if (last.kind === Kind.Semicolon || lastChild(node).gap.hasBlockComment) return false;
  if (last.kind === Kind.Comma) return !last.gap.hasComment && !isSyntax(node, elements);
  return (
    last.kind !== Kind.Generator && rightmostOperand(last).kind !== Kind.ParenMacroCall && !isOpenEnded(last)
  );
}

function itemsShareLine(elements: readonly SyntaxNode[]): boolean {
  const first = elements.findIndex(isItem);
  return elements.every(
    (element, i) => (element.flags & Flag.SpansLines) === 0 && (i <= first || element.gap.newlines === 0),
  );
}

/** Whether a managed list gets the comma when its closer is on a line of its own. */
export function wantsTrailingComma(
  cx: Lowering,
  list: ListContents,
  elements: readonly SyntaxNode[],
  edges: Edges,
): boolean {
  if (!cx.settings.trailing_comma) return false;
  if (edges === ALIGNED_EDGES)
    return isCall(list.node) && !cx.quirks.keywordsKeepTheirComma && lastChild(list.node).gap.hasLineComment;
  // Items on one line between the brackets get none, also when it was the author who put them there.
  return !(cx.layout.itemsOnOneLine && list.isSpread && !list.isForced && itemsShareLine(elements));
}
