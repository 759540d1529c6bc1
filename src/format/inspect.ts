/** The intermediate forms as text, for debugging. */
import { toSExpression } from "../syntax/s-expression/s-expression.js";
import { parse } from "../syntax/tree.js";

export function printTree(text: string): string {
  return `${toSExpression(parse(text))}\n`;
}
