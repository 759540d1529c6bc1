import { parse, positionAt, toSExpression, tokensOf } from "../../src/syntax/index.js";

/** The tree of valid code, without the `toplevel` around it. */
export function treeOf(text: string): string {
  const tree = parse(text);
  if (tree.diagnostics.length > 0) throw new Error(`${JSON.stringify(text)}: ${tree.diagnostics[0].message}`);
  return toSExpression(tree).slice("(toplevel ".length, -1);
}

export function rejoined(text: string): string {
  return tokensOf(parse(text))
    .map((token) => token.gap.text + token.text)
    .join("");
}

/** Each diagnostic as "line: message". */
export function complaintsOf(text: string): string[] {
  return parse(text).diagnostics.map(({ start, message }) => `${positionAt(text, start).line}: ${message}`);
}
