import type { Doc } from "../../doc/node.js";
import type { Settings } from "../../styles/settings.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { applyTransforms } from "../transforms/index.js";
import { Lowering } from "./lowering.js";
import { lowerToplevel } from "./statements.js";

/** The documents of a valid tree, in a style that lays code out to fit the margin. */
export function lowerToMargin(tree: SyntaxTree, settings: Settings): Iterable<Doc> {
  const { root, alternatives } = applyTransforms(tree.root, settings);
  return lowerToplevel(new Lowering(tree.text, settings, alternatives), root);
}
