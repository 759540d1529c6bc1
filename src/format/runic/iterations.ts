import type { SyntaxNode } from "../../syntax/node.js";
import { lower } from "./expressions.js";
import { Spacing } from "./gaps.js";
import type { Walk } from "./walk.js";

export function lowerIteration(walk: Walk, node: SyntaxNode): void {
  const [variable, operator, collection] = node.children;
  lower(walk, variable);
  walk.space(operator, Spacing.One);
  if (operator.text !== "in") walk.editor.replace(operator.start, operator.end, "in");
  walk.space(collection, Spacing.One);
  lower(walk, collection);
}

/** Every line after the element is a continuation. */
export function lowerGenerator(walk: Walk, { children }: SyntaxNode): void {
  lower(walk, children[0]);
  const outer = walk.continueAllLines(children[1].start);
  for (let i = 1; i < children.length; i++) {
    walk.space(children[i], Spacing.Keep);
    lower(walk, children[i]);
  }
  walk.continuedFrom = outer;
}
