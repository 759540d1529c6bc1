/** Everything in brackets. A list with a line break anywhere inside gets one after its opener and before its closer. */
import { NO_GAP } from "../../syntax/gap.js";
import { isOpeningBracket, Kind } from "../../syntax/kind.js";
import { endsInTouchingOperator } from "../../syntax/matrix.js";
import { gapStart, type SyntaxNode } from "../../syntax/node.js";
import { openedChildren } from "../../syntax/queries.js";
import { isPinned } from "../../syntax/spelling.js";
import { lower, lowerChildren } from "./expressions.js";
import { layOutGap, Spacing } from "./gaps.js";
import { canTakeComma, gainsComma, isSeparator, keptLength } from "./list-endings.js";
import { INDENT, type Walk } from "./walk.js";

const isParameters = (kind: Kind): boolean => kind === Kind.Parameters;

/** A list's children, with what follows a `;` among them. */
export const partsOfList = (list: SyntaxNode): readonly SyntaxNode[] => openedChildren(list, isParameters);

/** Lowers what stands before the opening bracket, and returns that bracket's index. */
function lowerHead(walk: Walk, parts: readonly SyntaxNode[]): number {
  let open = 0;
  while (!isOpeningBracket(parts[open].kind)) {
    lower(walk, parts[open++]);
    walk.space(parts[open], Spacing.Keep);
  }
  return open;
}

/** Where the lines of a multi-line list start. The `;` of `f(; a)` stays with the opener. */
export function firstItemIndex(parts: readonly SyntaxNode[], open: number): number {
  const { kind, gap } = parts[open + 1];
  return kind === Kind.Semicolon && gap.newlines === 0 ? open + 2 : open + 1;
}

function spacingInLine(parts: readonly SyntaxNode[], open: number, index: number): Spacing {
  if (isSeparator(parts[index]) && parts[index - 1].kind !== Kind.Comma) return Spacing.None;
  return index === open + 1 ? Spacing.FirstItem : Spacing.One;
}

/** Leaves the level of a multi-line list. Separators from `from` on are dropped. */
function closeLines(walk: Walk, from: number, closer: number): void {
  const indent = walk.indent();
  walk.hardIndent -= INDENT;
  layOutGap(walk.editor, from, closer, Spacing.Close, indent, walk.indent());
}

/** `owner` is the lambda or anonymous function whose parameters the list is. */
export function lowerList(walk: Walk, node: SyntaxNode, owner: SyntaxNode | null = null): void {
  const parts = partsOfList(node);
  const open = lowerHead(walk, parts);
  const closer = parts[parts.length - 1];
  const isMultiLine = isPinned(closer) ? closer.gap.newlines > 0 : walk.searches.isMultiLineList(parts, open);
  const length = keptLength(walk, node, owner, parts, open, isMultiLine);
  if (isMultiLine) walk.hardIndent += INDENT;

  const opensAt = firstItemIndex(parts, open);
  const editsRegions = isMultiLine && walk.quirks.editsCommasInDisabledList;
  for (let i = open + 1; i < length; i++) {
    const part = parts[i];
    const spacing = isMultiLine && i === opensAt ? Spacing.OpenList : spacingInLine(parts, open, i);
    if (editsRegions && !part.gap.spansLines)
      walk.editor.despiteRegionsIn(node, () => walk.space(part, spacing));
    else walk.space(part, spacing);
    lower(walk, part);
  }

  const last = parts[length - 1];
  if (isMultiLine) {
    if (gainsComma(node, owner) && canTakeComma(walk, last)) {
      const addComma = (): void => walk.editor.insert(last.end, ",");
      if (editsRegions) walk.editor.despiteRegionsIn(node, addComma);
      else addComma();
    }
    closeLines(walk, last.end, closer.start);
  } else if (closer.gap !== NO_GAP || length < parts.length - 1) {
    layOutGap(walk.editor, last.end, closer.start, Spacing.None, 0, 0);
  }
}

/** Matrices and comprehensions, whose spaces stay as written. */
export function lowerMatrix(walk: Walk, node: SyntaxNode): void {
  const { kind, children } = node;
  if (kind === Kind.Ncat && !isOpeningBracket(children[0].kind))
    return lowerChildren(walk, node, Spacing.Keep);
  const open = lowerHead(walk, children);
  const isMultiLine = walk.searches.isMultiLineList(children, open);
  if (isMultiLine) walk.hardIndent += INDENT;
  const close = children.length - 1;
  for (let i = open + 1; i < close; i++) {
    walk.space(children[i], isMultiLine && i === open + 1 ? Spacing.OpenList : Spacing.Keep);
    lower(walk, children[i]);
  }
  if (!isMultiLine) walk.space(children[close], Spacing.Keep);
  else if (endsInTouchingOperator(node)) walk.hardIndent -= INDENT;
  else closeLines(walk, gapStart(children[close]), children[close].start);
}

/** Puts brackets around a node, laid out as if they had been written. */
export function lowerInNewBrackets(walk: Walk, node: SyntaxNode, brackets: "()" | "{}"): void {
  if (!walk.options.addsBrackets) return lower(walk, node);
  const { editor } = walk;
  editor.insert(node.start, brackets[0]);
  if (walk.searches.isMultiLine(node)) {
    walk.hardIndent += INDENT;
    editor.breakLines(node.start, node.start, 1, walk.indent());
    lower(walk, node);
    if (brackets === "{}" && canTakeComma(walk, node)) editor.insert(node.end, ",");
    closeLines(walk, node.end, node.end);
  } else {
    lower(walk, node);
  }
  editor.insert(node.end, brackets[1]);
}
