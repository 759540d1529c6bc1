/** Version 1 writes the `;` between rows itself, where today the author's stay. */
import { ifBreak } from "../../../doc/algebra.js";
import { lineAt } from "../../../doc/local.js";
import { type Doc, widthOf } from "../../../doc/node.js";
import { Break } from "../../../doc/placement.js";
import { joinGaps, NO_GAP, SPACE_GAP } from "../../../syntax/gap.js";
import { isExpression, Kind } from "../../../syntax/kind.js";
import { branch, Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { lastToken, openerIndex } from "../../../syntax/queries.js";
import { token, withGap } from "../../transforms/build.js";
import { Context } from "../context.js";
import { type Joint, POINT } from "../joints.js";
import type { ListContents } from "../lists/contents.js";
import type { Lowering } from "../lowering.js";
import { codePointCount } from "./widths.js";

/** `; ` if the rows stay on one line, and otherwise just a line break. */
export const SEMICOLON_OR_LINE: Joint = { ...POINT, plain: lineAt(new Break({ flat: "; " })) };

function lineHasSemicolon(source: string, offset: number): boolean {
  const end = source.indexOf("\n", offset);
  const line = source.slice(source.lastIndexOf("\n", offset) + 1, end < 0 ? undefined : end);
  return /^[^#]*;/.test(line);
}

/** A line break does not end `[a -; b]`, and `break` would take a name after it for its label. */
function needsSemicolon(row: SyntaxNode): boolean {
  const { kind } = lastToken(row);
  return kind === Kind.Operator || kind === Kind.JumpKeyword;
}

/** The rows without their `;`, and the closer. Null if a `;` has a comment before it, or is all that ends a row. */
function rowsOf(matrix: SyntaxNode): SyntaxNode[] | null {
  const rows: SyntaxNode[] = [];
  let carried = NO_GAP;
  for (const child of matrix.children.slice(openerIndex(matrix) + 1)) {
    if (child.kind !== Kind.Semicolon) rows.push(withGap(child, joinGaps(carried, child.gap)));
    else if (child.gap.hasComment || needsSemicolon(rows[rows.length - 1])) return null;
    carried = child.kind === Kind.Semicolon && child.gap.newlines > 0 ? child.gap : NO_GAP;
  }
  return rows.some(({ gap }) => gap.hasBlockComment) ? null : rows;
}

/**
 * A `[a; b]` with the `;` that it is to have. Where the author's lines count, that is each row's but the last if
 * its source line has one. Otherwise it has none, and `SEMICOLON_OR_LINE` stands between the rows.
 */
function withOwnSemicolons(cx: Lowering, matrix: SyntaxNode): SyntaxNode {
  const rows = rowsOf(matrix);
  if (rows === null || rows.length <= 2) return matrix;
  const followsSource = cx.keepsBreaks || cx.layout.matrices === "aligned";
  const children = matrix.children.slice(0, openerIndex(matrix) + 1);
  rows.forEach((row, i) => {
    children.push(row);
    if (!followsSource || i >= rows.length - 2) return;
    if (rows[i + 1].gap.newlines === 0 || lineHasSemicolon(cx.source, row.start))
      children.push(token(Kind.Semicolon, ";", row));
  });
  return branch(matrix.kind, children);
}

/** `[a b⏎]` is a matrix that has a row. */
function withRow(matrix: SyntaxNode): SyntaxNode {
  const opener = openerIndex(matrix);
  const row = matrix.children.slice(opener + 1, -1);
  if (lastChild(matrix).gap.newlines === 0 || row.some(({ kind }) => kind === Kind.Semicolon)) return matrix;
  return branch(Kind.Vcat, [
    ...matrix.children.slice(0, opener + 1),
    branch(Kind.Row, row),
    lastChild(matrix),
  ]);
}

/** `{a⏎ b}` is `{a; b}`. */
function withoutLines(braces: SyntaxNode): SyntaxNode {
  if (braces.flags & Flag.Comment) return braces;
  const children = braces.children.flatMap((child, i, all) => {
    const followsRow =
      i > 1 && isExpression(child.kind) && isExpression(all[i - 1].kind) && child.gap.newlines > 0;
    return followsRow ? [token(Kind.Semicolon, ";", child), withGap(child, SPACE_GAP)] : child;
  });
  return branch(braces.kind, children);
}

/** With `align_matrix` the next element keeps its column, so the spaces that `a + b` lost go after it. */
export function lostSpaces({ quirks, source }: Lowering, element: SyntaxNode, doc: Doc): number {
  if (!quirks.hasTightPlaces || element.flags & Flag.SpansLines) return 0;
  return Math.max(0, codePointCount(source.slice(element.start, element.end)) - widthOf(doc));
}

export function matrixAsRead(cx: Lowering, node: SyntaxNode): SyntaxNode {
  if (node.kind === Kind.BracesCat) return withoutLines(node);
  return node.kind === Kind.Vcat
    ? withOwnSemicolons(cx, node)
    : node.kind === Kind.Hcat
      ? withRow(node)
      : node;
}

/** The next element is tight if it is like the `a` of `[a; b;; c]`, and a keyword if like that of `x[i = 1:3; c]`. */
export function elementRole(
  { quirks }: Lowering,
  { items, headLength }: ListContents,
  dimensions: readonly number[],
  highest: number,
): number {
  const isLower = (dimension = 0): boolean => dimension > 0 && dimension < highest;
  const isTight =
    quirks.hasTightPlaces && (isLower(dimensions[items.length]) || isLower(dimensions[items.length - 1]));
  const isKeyword = quirks.indexAssignmentsAreKeywords && headLength > 1;
  return (isTight ? Context.Index | Context.TightOperators : 0) | (isKeyword ? Context.Keyword : 0);
}

/** A line break after a lone row forces its matrix, and a broken `{a; b}` gains a `;`. */
export function afterLastRow(list: ListContents): void {
  const { node, items, parts } = list;
  if (list.shape === "aligned") return;
  list.isForced ||= items.length === 1 && items[0].kind === Kind.Row && lastChild(node).gap.newlines > 0;
  const isPlainBraces = node.kind === Kind.BracesCat && items.length > 1 && (node.flags & Flag.Comment) === 0;
  if (isPlainBraces && parts[parts.length - 1] !== ";") parts.push(ifBreak(";"));
}
