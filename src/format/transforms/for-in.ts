import type { Settings } from "../../styles/settings.js";
import { NO_GAP, SPACE_GAP } from "../../syntax/gap.js";
import { Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { token, withGap } from "./build.js";

const KIND_OF = { in: Kind.WordOp, "=": Kind.Equals, "∈": Kind.ComparisonOp };

const spaced = (node: SyntaxNode): SyntaxNode => (node.gap === NO_GAP ? withGap(node, SPACE_GAP) : node);

/** `always_for_in`: the operator between a loop's variable and its collection. */
export function normaliseIteration(iteration: SyntaxNode, settings: Settings): SyntaxNode {
  if (settings.always_for_in === null) return iteration;
  const [variable, operator, collection] = iteration.children;
  const byCollection = operator.text === "∈" ? "∈" : collection.kind === Kind.Range ? "=" : "in";
  const wanted = settings.always_for_in ? settings.for_in_replacement : byCollection;
  const staysTight = wanted === "=" && settings.for_in_replacement === "=" && operator.text === "=";
  const hasSpaces = operator.gap !== NO_GAP && collection.gap !== NO_GAP;
  if (wanted === operator.text && (hasSpaces || staysTight)) return iteration;
  return branch(Kind.Iteration, [
    variable,
    spaced(token(KIND_OF[wanted], wanted, operator, operator.gap)),
    spaced(collection),
  ]);
}
