/** Our tree keeps runs of operators flat. JuliaSyntax nests them, so that is how they are printed. */
import { Kind } from "../kind.js";
import { Flag, type SyntaxNode } from "../node.js";
import { isChainingOperator } from "../queries.js";
import { showName, showOperator, showOperatorValue } from "./leaves.js";
import { form, show } from "./s-expression.js";

const callHead = (operator: SyntaxNode): string => (operator.flags & Flag.Dotted ? "dotcall" : "call");

export function showInfix({ children }: SyntaxNode): string {
  let shown = show(children[0]);
  for (let i = 1; i < children.length;) {
    const operator = children[i];
    const operands = [show(children[i + 1])];
    const chains = isChainingOperator(operator.text) || operator.kind === Kind.Colon;
    for (i += 2; chains && children[i]?.text === operator.text; i += 2) operands.push(show(children[i + 1]));
    const isSyntax = operator.text === "-->" || operator.kind === Kind.SubtypeOp;
    const rest = operands.join(" ");
    shown = isSyntax
      ? `(${operator.text} ${shown} ${rest})`
      : `(${callHead(operator)}-i ${shown} ${showOperator(operator)} ${rest})`;
  }
  return shown;
}

/** `=`, `->`, `&&` and `||` nest to the right. */
export function showRightNested({ children }: SyntaxNode): string {
  let shown = "";
  for (let i = 1; i < children.length; i += 2)
    shown += `(${showName(children[i].text)} ${show(children[i - 1])} `;
  return shown + show(children[children.length - 1]) + ")".repeat(children.length >> 1);
}

export function showComparison(node: SyntaxNode): string {
  if (node.children.length === 3) return showInfix(node);
  return form(
    "comparison",
    node.children.map((child, i) => (i % 2 === 0 ? show(child) : showOperatorValue(child))),
  );
}

export function showPrefix({ children: [operator, operand] }: SyntaxNode): string {
  if (operator.kind === Kind.Ampersand) return `(& ${show(operand)})`;
  if (operator.kind === Kind.SubtypeOp || operator.kind === Kind.DoubleColon)
    return `(${operator.text}-pre ${show(operand)})`;
  return `(${callHead(operator)}-pre ${showOperator(operator)} ${show(operand)})`;
}
