/** Lists without brackets: tuples, bindings, imports, exports, `local` and `global`. */
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { lower } from "./expressions.js";
import { Spacing } from "./gaps.js";
import { Line, type Walk } from "./walk.js";

/** The lines that are continuations: those that start an item, or all of them at any depth. */
type Reach = "own" | "all";

function spacingBefore({ kind, gap }: SyntaxNode, list: SyntaxNode): Spacing {
  if (kind === Kind.Comma || kind === Kind.Colon) return Spacing.None;
  if (list.kind === Kind.Import && gap.hasComment) return Spacing.OneThroughout;
  const declaresNames = list.kind === Kind.Export || list.kind === Kind.Scope;
  return declaresNames && gap.hasComment && gap.newlines === 0 ? Spacing.OneThroughout : Spacing.One;
}

export function lowerCommaRun(walk: Walk, node: SyntaxNode, reach: Reach): void {
  const { children } = node;
  const outer = reach === "all" ? walk.continueAllLines(node.start) : walk.continuedFrom;
  lower(walk, children[0]);
  for (let i = 1; i < children.length; i++) {
    const child = children[i];
    walk.space(child, spacingBefore(child, node), Line.Continuation);
    lower(walk, child);
  }
  walk.continuedFrom = outer;
}
