/** The driver: parse, format until the text settles, verify. */
import { render } from "../doc/render/render.js";
import { type Options, resolveSettings, type Settings } from "../styles/settings.js";
import { positionAt } from "../syntax/position.js";
import { parse, type SyntaxTree } from "../syntax/tree.js";
import { ParseError } from "./errors.js";
import { toCrlf, toLf, wantsCrlf } from "./line-endings.js";
import { lowerToMargin } from "./lower/index.js";
import { restoreOffRegions } from "./off-regions.js";
import { lowerRunic } from "./runic/index.js";
import { verify } from "./verify/index.js";

const BYTE_ORDER_MARK = "\ufeff";

/** Text that is still changing after this many passes never settles. */
const MAX_PASSES = 12;

export function parseOrThrow(text: string): SyntaxTree {
  const tree = parse(text);
  const [first] = tree.diagnostics;
  if (first) throw new ParseError(first.message, positionAt(text, first.start));
  return tree;
}

function formatOnce(tree: SyntaxTree, settings: Settings): string {
  if (settings.layout.lineBreaks === "source") return render(lowerRunic(tree, settings));
  return restoreOffRegions(tree, render(lowerToMargin(tree, settings), { width: settings.margin }));
}

function formatUntilSettled(input: SyntaxTree, settings: Settings): string {
  let tree = input;
  for (let pass = 0; pass < (settings.max_iterations ?? MAX_PASSES); pass++) {
    const text = formatOnce(tree, settings);
    if (text === tree.text) break;
    tree = parse(text);
    if (tree.diagnostics.length > 0) break;
  }
  if (settings.verify && tree !== input) verify(input, tree, settings);
  return tree.text;
}

export function format(text: string, options?: Options): string {
  const settings = resolveSettings(options);
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const output = formatUntilSettled(parseOrThrow(toLf(text.slice(mark.length))), settings);
  return mark + (wantsCrlf(text, settings) ? toCrlf(output) : output);
}
