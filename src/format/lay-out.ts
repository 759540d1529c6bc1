/** One pass over a tree: rewrites, lowering and rendering. */
import { render, renderEach } from "../doc/render/render.js";
import type { Settings } from "../styles/settings.js";
import type { SyntaxTree } from "../syntax/tree.js";
import type { LayOut } from "./containers/container.js";
import { lowerToMargin } from "./lower/index.js";
import { restoreOffRegions } from "./parts/off-regions.js";
import { freezeSettled } from "./parts/settled.js";
import { lowerRunic } from "./runic/index.js";

interface Pass {
  readonly input: SyntaxTree;
  readonly settings: Settings;
  readonly output: string;
}

export const printToMargin = (tree: SyntaxTree, settings: Settings): string =>
  renderEach(lowerToMargin(tree, settings), { width: settings.margin });

/** Whether a tree is the output of a pass, and the statements which that pass changed would now stay as they are. */
function staysAfter(last: Pass, tree: SyntaxTree, settings: Settings): boolean {
  if (last.settings !== settings || last.output !== tree.text) return false;
  return printToMargin(freezeSettled(last.input, tree, settings), settings) === tree.text;
}

/** A function for the passes over one text. The last of them only finds that nothing moves, and takes a short cut. */
export function startPasses(): LayOut {
  let last: Pass | null = null;
  return (tree, settings) => {
    if (settings.layout.lineBreaks === "source") return render(lowerRunic(tree, settings));
    if (last !== null && staysAfter(last, tree, settings)) return tree.text;
    last = { input: tree, settings, output: printToMargin(tree, settings) };
    return restoreOffRegions(tree, last.output);
  };
}
