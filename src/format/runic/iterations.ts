import { Flag, type SyntaxNode } from "../../syntax/node.js";
import { wouldEdit } from "./editor.js";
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

/** Whether an element is already formatted, with its inner lines as continuations. */
function isFormattedAsContinued(walk: Walk, element: SyntaxNode): boolean {
  if ((element.flags & Flag.SpansLines) === 0 || walk.continuesAllLines) return false;
  return !wouldEdit(walk.editor.source, (editor) => {
    const trial = walk.fork(editor);
    trial.continueAllLines(element.start);
    lower(trial, element);
  });
}

/**
 * Every line after the element is a continuation. Most code that Runic has formatted has the element's
 * own lines as continuations too, so an element in that layout is left as it is.
 */
export function lowerGenerator(walk: Walk, { children }: SyntaxNode): void {
  if (!isFormattedAsContinued(walk, children[0])) lower(walk, children[0]);
  const outer = walk.continueAllLines(children[1].start);
  for (let i = 1; i < children.length; i++) {
    walk.space(children[i], Spacing.Keep);
    lower(walk, children[i]);
  }
  walk.continuedFrom = outer;
}
