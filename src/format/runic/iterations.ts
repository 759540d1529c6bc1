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

/** Runic's versions differ here. With none named, an element that suits either is left as it is. */
function isElementContinued(walk: Walk, element: SyntaxNode): boolean {
  const { continuesGeneratorElement, levelsGeneratorElement } = walk.quirks;
  return continuesGeneratorElement || (!levelsGeneratorElement && isFormattedAsContinued(walk, element));
}

/** Every line after the element is a continuation. */
export function lowerGenerator(walk: Walk, { start, children }: SyntaxNode): void {
  const outer = walk.continuedFrom;
  if (isElementContinued(walk, children[0])) walk.continueAllLines(start);
  lower(walk, children[0]);
  walk.continueAllLines(children[1].start);
  for (let i = 1; i < children.length; i++) {
    walk.space(children[i], Spacing.Keep);
    lower(walk, children[i]);
  }
  walk.continuedFrom = outer;
}
