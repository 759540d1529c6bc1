/**
 * The Runic style. It has no margin and keeps whatever no rule mentions, so the rules walk the tree in
 * source order and edit the text: the document is stretches of the source between the edits.
 */
import type { Doc } from "../../doc/node.js";
import type { Settings } from "../../styles/settings.js";
import { MAX_NESTING } from "../../syntax/limits.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { Editor } from "./editor.js";
import { findDisabledRegions } from "./toggles.js";
import { indentedModules, lowerToplevel } from "./toplevel.js";
import { Walk } from "./walk.js";

export function lowerRunic(tree: SyntaxTree, settings: Settings): Doc {
  const editor = new Editor(tree.text, findDisabledRegions(tree));
  const walk = new Walk(
    editor,
    indentedModules(tree.root),
    settings.always_use_return,
    tree.root.height < MAX_NESTING,
  );
  lowerToplevel(walk, tree.root, settings.whole_file);
  return editor.finish();
}
