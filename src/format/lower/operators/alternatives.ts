import { choose } from "../../../doc/local.js";
import { type Doc, widthOf } from "../../../doc/node.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { inherit } from "../context.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";

/** `doc`, or the longer form that a rewrite offers for the node, "always" or if `doc` does not fit. */
export function orAlternative(
  cx: Lowering,
  node: SyntaxNode,
  doc: Doc,
  context: number,
  when: "fit" | "always" = "fit",
): Doc {
  const rewrite = cx.alternatives.of(node);
  if (rewrite === undefined) return doc;
  const isRequired = when === "always" || cx.alternatives.isRequired(node);
  return choose(doc, ({ column, reserve, margin }) =>
    isRequired || column + widthOf(doc) + reserve > margin ? lower(cx, rewrite(), inherit(context)) : doc,
  );
}
