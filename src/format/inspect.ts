/** The intermediate forms as text, for debugging. */
import { inspect } from "../doc/inspect.js";
import { type Options, resolveSettings } from "../styles/settings.js";
import { toSExpression } from "../syntax/s-expression/s-expression.js";
import { parse } from "../syntax/tree.js";
import { parseOrThrow } from "./input.js";
import { toLf } from "./line-endings.js";
import { lowerToMargin } from "./lower/index.js";
import { lowerRunic } from "./runic/index.js";

export function printTree(text: string): string {
  return `${toSExpression(parse(text))}\n`;
}

export function printDoc(text: string, options?: Options): string {
  const settings = resolveSettings(options);
  const tree = parseOrThrow(toLf(text));
  const doc =
    settings.layout.lineBreaks === "source"
      ? lowerRunic(tree, settings)
      : Array.from(lowerToMargin(tree, settings));
  return `${inspect(doc)}\n`;
}
