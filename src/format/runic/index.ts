/**
 * The Runic style. It has no margin and keeps whatever no rule mentions, so the rules walk the tree in
 * source order and edit the text: the document is stretches of the source between the edits.
 */
import { verbatim } from "../../doc/local.js";
import type { Doc } from "../../doc/node.js";
import { render } from "../../doc/render/render.js";
import type { Settings } from "../../styles/settings.js";
import { MAX_NESTING } from "../../syntax/limits.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { Editor } from "./editor.js";
import { breakLongLines } from "./long-lines/index.js";
import { findDisabledRegions } from "./toggles.js";
import { indentedModules, lowerToplevel } from "./toplevel.js";
import { Walk, type WalkOptions } from "./walk.js";

export function lowerRunic(tree: SyntaxTree, settings: Settings): Doc {
  const disabled = findDisabledRegions(tree);
  const options: WalkOptions = {
    indentedModules: indentedModules(tree.root, settings.quirks),
    addsReturns: settings.always_use_return,
    addsBrackets: tree.root.height < MAX_NESTING,
    quirks: settings.quirks,
  };
  const editor = new Editor(tree.text, disabled);
  lowerToplevel(new Walk(editor, options), tree.root, { isFile: settings.whole_file });
  const edited = editor.finish();
  // Which lines are long is known once the other rules are done. The driver repeats passes until then.
  if (!settings.break_long_lines || render(edited) !== tree.text) return edited;
  return verbatim(breakLongLines(tree, settings.margin, disabled, options), 0);
}
