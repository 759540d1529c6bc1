import { reparse, type SyntaxTree } from "../syntax/tree.js";

/** Text that is still new after this many passes never settles. */
const MAX_PASSES = 12;

/**
 * Repeats a pass until it changes nothing, or `maxPasses` times. Without that cap, formatting the result
 * again never changes it: passes that cycle give the text that sorts first, and endless ones give the input.
 */
export function settle(
  input: SyntaxTree,
  pass: (tree: SyntaxTree) => string,
  maxPasses: number | null,
): SyntaxTree {
  const seen = [input.text];
  let tree = input;
  while (seen.length <= (maxPasses ?? MAX_PASSES)) {
    const text = pass(tree);
    if (text === tree.text) return tree;
    const cycleStart = maxPasses === null ? seen.indexOf(text) : -1;
    if (cycleStart >= 0) return reparse(seen.slice(cycleStart).sort()[0]);
    seen.push(text);
    tree = reparse(text);
    if (tree.diagnostics.length > 0) return tree;
  }
  return maxPasses === null ? input : tree;
}
