import { choose } from "../../../doc/local.js";
import { type Doc, widthOf } from "../../../doc/node.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { inherit } from "../context.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";

/** `doc`, or the longer form that a rewrite offers for the node, if `doc` does not fit or `isForced`. */
export function orAlternative(
  cx: Lowering,
  node: SyntaxNode,
  doc: Doc,
  context: number,
  isForced: boolean,
): Doc {
  const rewrite = cx.alternatives.of(node);
  if (rewrite === undefined) return doc;
  return choose(doc, ({ column, reserve, margin }) =>
    isForced || column + widthOf(doc) + reserve > margin ? lower(cx, rewrite(), inherit(context)) : doc,
  );
}
