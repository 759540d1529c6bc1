/** Lists without brackets: tuples, bindings, imports, exports, `local` and `global`. */
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { lower } from "./expressions.js";
import { Spacing } from "./gaps.js";
import type { Walk } from "./walk.js";

/** The lines that are continuations: those that start an item, or all of them at any depth. */
type Reach = "own" | "all";

export function lowerCommaRun(walk: Walk, node: SyntaxNode, reach: Reach): void {
  const { children } = node;
  const outer = reach === "all" ? walk.continueAllLines(node.start) : walk.continuedFrom;
  lower(walk, children[0]);
  for (let i = 1; i < children.length; i++) {
    const child = children[i];
    const isSeparator = child.kind === Kind.Comma || child.kind === Kind.Colon;
    walk.space(child, isSeparator ? Spacing.None : Spacing.One, true);
    lower(walk, child);
  }
  walk.continuedFrom = outer;
}

export function lowerKeywordList(walk: Walk, node: SyntaxNode): void {
  lowerCommaRun(walk, node, "all");
}

/** `local a, b` is a list, but `local a = …` is one declaration. */
export function lowerScope(walk: Walk, node: SyntaxNode): void {
  lowerCommaRun(walk, node, node.children.length > 2 ? "all" : "own");
}
