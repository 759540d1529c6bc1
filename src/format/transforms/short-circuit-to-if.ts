import { isRebound } from "../../syntax/bindings.js";
import { NO_GAP, SPACE_GAP } from "../../syntax/gap.js";
import { isExpression, isLogical, Kind } from "../../syntax/kind.js";
import { branch, Flag, type SyntaxNode } from "../../syntax/node.js";
import { endsInOpenOperator, firstToken, withoutParens } from "../../syntax/queries.js";
import { afterKeyword, bodyOf, bracketed, endToken, gapAround, token, withGap } from "./build.js";

function isShortCircuit(node: SyntaxNode, root: SyntaxNode): boolean {
  const { kind, children, start } = node;
  if (!isLogical(kind) || endsInOpenOperator(node)) return false;
  // `!(xs...)` would be a call with many arguments.
  if (kind === Kind.Or && (withoutParens(children[0]).kind === Kind.Splat || isRebound(root, "!", start)))
    return false;
  return children.every((child, i) => i % 2 === 0 || (child.flags & Flag.Dotted) === 0);
}

function negated(condition: SyntaxNode): SyntaxNode {
  const operand = condition.kind === Kind.Parens ? condition : bracketed(Kind.Parens, condition);
  return branch(Kind.Prefix, [token(Kind.PrefixOp, "!", condition, SPACE_GAP), withGap(operand, NO_GAP)]);
}

function toIf(node: SyntaxNode): SyntaxNode {
  const { kind, children, gap } = node;
  const [operator, action] = children.slice(-2);
  const tests = children.length === 3 ? children[0] : branch(kind, children.slice(0, -2));
  const condition = kind === Kind.Or ? negated(tests) : afterKeyword(tests);
  const body = bodyOf(action, gapAround(operator, action));
  return branch(Kind.If, [token(Kind.IfKeyword, "if", node, gap), condition, body, endToken(node)]);
}

/** `short_circuit_to_if`: `a && b` becomes `if a; b end`. That has another value, so a last statement may be kept. */
export function shortCircuitsToIf(statements: SyntaxNode, keepsLast: boolean, root: SyntaxNode): SyntaxNode {
  const { children } = statements;
  const kept = keepsLast
    ? children.findLast((child) => isExpression(child.kind) && firstToken(child).kind !== Kind.Semicolon)
    : undefined;
  const isRewritten = (child: SyntaxNode): boolean => child !== kept && isShortCircuit(child, root);
  if (!children.some(isRewritten)) return statements;
  return branch(
    statements.kind,
    children.map((child) => (isRewritten(child) ? toIf(child) : child)),
  );
}
