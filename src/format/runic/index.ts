/**
 * The Runic style. It has no margin and keeps whatever no rule mentions, so the rules walk the tree in
 * source order and edit the text: the document is stretches of the source between the edits.
 */
import type { Doc } from "../../doc/node.js";
import type { Settings } from "../../styles/settings.js";
import { lastChild } from "../../syntax/node.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { Editor } from "./editor.js";
import { lower } from "./expressions.js";
import { gapStart, layOutGap, Spacing } from "./gaps.js";
import { findDisabledRegions } from "./toggles.js";
import { Walk } from "./walk.js";

export function lowerRunic(tree: SyntaxTree, settings: Settings): Doc {
  const { text, root } = tree;
  const editor = new Editor(text, findDisabledRegions(tree));
  const walk = new Walk(editor, root, settings.always_use_return);
  const endOfFile = lastChild(root);
  const isFile = settings.whole_file;
  const start = isFile ? Math.min(text.length - text.trimStart().length, root.start) : 0;
  editor.replace(0, start, "");
  for (const child of root.children) {
    const from = Math.max(start, gapStart(child));
    const spacing = child === endOfFile && isFile ? Spacing.EndOfFile : Spacing.Keep;
    layOutGap(editor, from, child.start, spacing, 0, 0);
    lower(walk, child);
  }
  return editor.finish();
}
