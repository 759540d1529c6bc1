/** Version 1 writes the `;` between rows itself, where today the author's stay. */
import { lineAt } from "../../../doc/local.js";
import { Break } from "../../../doc/placement.js";
import { joinGaps, NO_GAP } from "../../../syntax/gap.js";
import { Kind } from "../../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../../syntax/node.js";
import { lastToken, openerIndex } from "../../../syntax/queries.js";
import { token, withGap } from "../../transforms/build.js";
import { type Joint, POINT } from "../joints.js";
import type { Lowering } from "../lowering.js";

/** `; ` if the rows stay on one line, and otherwise just a line break. */
export const SEMICOLON_OR_LINE: Joint = { ...POINT, plain: lineAt(new Break({ flat: "; " })) };

function lineHasSemicolon(source: string, offset: number): boolean {
  const end = source.indexOf("\n", offset);
  const line = source.slice(source.lastIndexOf("\n", offset) + 1, end < 0 ? undefined : end);
  return /^[^#]*;/.test(line);
}

/** The rows without their `;`, and the closer. Null if a `;` has a comment before it, or is all that ends a row. */
function rowsOf(matrix: SyntaxNode): SyntaxNode[] | null {
  const rows: SyntaxNode[] = [];
  let carried = NO_GAP;
  for (const child of matrix.children.slice(openerIndex(matrix) + 1)) {
    if (child.kind !== Kind.Semicolon) rows.push(withGap(child, joinGaps(carried, child.gap)));
    else if (child.gap.hasComment || lastToken(rows[rows.length - 1]).kind === Kind.Operator) return null;
    carried = child.kind === Kind.Semicolon && child.gap.newlines > 0 ? child.gap : NO_GAP;
  }
  return rows.some(({ gap }) => gap.hasBlockComment) ? null : rows;
}

/**
 * A `[a; b]` with the `;` that it is to have. Where the author's lines count, that is each row's but the last if
 * its source line has one. Otherwise it has none, and `SEMICOLON_OR_LINE` stands between the rows.
 */
export function withOwnSemicolons(cx: Lowering, matrix: SyntaxNode): SyntaxNode {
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
