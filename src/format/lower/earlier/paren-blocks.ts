/** Version 1 takes `(a; b)` for plain parentheses around one item, a run of statements. */
import { concat, hardline } from "../../../doc/algebra.js";
import { measure } from "../../../doc/local.js";
import { type Doc, widthOf } from "../../../doc/node.js";
import { isExpression, Kind } from "../../../syntax/kind.js";
import { branch, Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";

import { inherit } from "../context.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { pushStatementGap } from "../statement-gaps.js";
import { codePointCount, excessBytes } from "./widths.js";

/** The statements become a `Block`, without their `;`. Not in `(a;)`, which needs it, nor where it has a comment. */
export function asOneItem(node: SyntaxNode): SyntaxNode {
  const inside = node.children.slice(1, -1);
  const statements = inside.filter(({ kind }) => isExpression(kind));
  const isPlain = inside.every(({ kind, gap }) => isExpression(kind) || !gap.hasComment);
  if (statements.length < 2 || statements[0] !== inside[0] || !isPlain) return node;
  return branch(Kind.Parens, [node.children[0], branch(Kind.Block, statements), lastChild(node)]);
}

/** JuliaFormatter looks for the last line by bytes in a text counted by characters, so `(β = α; γ = β)` seems to span two. */
function seemsToSpanLines({ source }: Lowering, run: SyntaxNode): boolean {
  if (run.flags & Flag.SpansLines) return true;
  if ((run.flags & Flag.NonAscii) === 0) return false;
  const spelling = source.slice(run.start, run.end);
  const lineEnd = source.indexOf("\n", run.end);
  const charactersLeft = codePointCount(source.slice(run.end, lineEnd + 1));
  return lineEnd >= 0 && excessBytes(spelling) > charactersLeft;
}

export function lowerStatementRun(cx: Lowering, run: SyntaxNode, context: number): Doc {
  const isStacked = seemsToSpanLines(cx, run);
  const parts: Doc[] = [];
  let width = 0;
  run.children.forEach((statement, i) => {
    if (i > 0) {
      parts.push(";");
      pushStatementGap(cx, parts, statement.gap);
      parts.push(isStacked ? hardline : " ");
      width += 1;
    }
    const doc = lower(cx, statement, inherit(context));
    width = Math.max(width, widthOf(doc));
    parts.push(doc);
  });
  return isStacked ? measure(width, parts) : concat(parts);
}
