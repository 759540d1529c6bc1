/** Operators, and the brackets that are added around the operands of `:` and `where`. */
import { wouldFuse } from "../../syntax/fusing.js";
import { isLogical, isOperatorRun, isOperatorToken, isUnbracketed, Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import { withoutParens } from "../../syntax/queries.js";
import { canBeEnclosed } from "../../syntax/spelling.js";
import { isTripleQuoted } from "../../syntax/string-value.js";
import { lower, lowerChildren, lowerContinued } from "./expressions.js";
import { Spacing } from "./gaps.js";
import { lowerInNewBrackets, lowerList } from "./lists.js";
import { literalOf, lowerString } from "./strings.js";
import { Line, type Walk } from "./walk.js";

/** A triple-quoted string is the only operand whose inner lines follow a continuation. */
function lowerOperand(walk: Walk, operand: SyntaxNode, line: Line): void {
  if (line === Line.Continuation && literalOf(operand) !== null) lowerString(walk, operand, line);
  else lower(walk, operand);
}

/** No spaces, unless there is a line break or a comment between the operands. */
function tightSpacing({ children }: SyntaxNode): Spacing {
  for (let i = 1; i < children.length; i++) {
    const { gap } = children[i];
    if (gap.newlines > 0 || gap.hasComment) return Spacing.Keep;
    const isOperator = i % 2 === 1 && i + 1 < children.length;
    if (isOperator && wouldFuse(children[i - 1], children[i], children[i + 1])) return Spacing.Keep;
  }
  return Spacing.None;
}

export function lowerTight(walk: Walk, node: SyntaxNode): void {
  lowerChildren(walk, node, tightSpacing(node));
}

export function lowerPrefix(walk: Walk, node: SyntaxNode): void {
  const { kind } = node.children[0];
  if (kind === Kind.SubtypeOp || kind === Kind.DoubleColon) lowerTight(walk, node);
  else lowerChildren(walk, node, Spacing.Keep);
}

/** `<:`, `>:` and `-->` are syntax, where other operators are calls. A line after one is no continuation. */
export const isSyntacticOperator = ({ kind, flags, text }: SyntaxNode): boolean =>
  kind === Kind.SubtypeOp ? (flags & Flag.Dotted) === 0 : text === "-->";

/** On the right side of an assignment, the `firstOperand` is a continuation too. */
export function lowerInfix(walk: Walk, node: SyntaxNode, firstOperand = Line.Level): void {
  const { kind, children } = node;
  const operator = children[1];
  if (kind === Kind.Comparison && children.length > 3) return lowerContinued(walk, node, Spacing.One);
  if (isSyntacticOperator(operator))
    return lowerChildren(walk, node, operator.kind === Kind.SubtypeOp ? Spacing.One : Spacing.Keep);

  let spacing = isLogical(kind) ? Spacing.Keep : Spacing.One;
  if (operator.text === "^") spacing = tightSpacing(node);
  lowerOperand(walk, children[0], firstOperand);
  for (let i = 1; i < children.length; i++) {
    walk.space(children[i], spacing, Line.Continuation);
    lowerOperand(walk, children[i], Line.Continuation);
  }
}

export function lowerTernary(walk: Walk, { start, children }: SyntaxNode): void {
  const outer = walk.continueAllLines(start);
  lower(walk, children[0]);
  for (let i = 1; i < children.length; i++) {
    const { gap } = children[i];
    walk.space(children[i], gap.hasBlockComment && !gap.hasLineComment ? Spacing.OneThroughout : Spacing.One);
    lower(walk, children[i]);
  }
  walk.continuedFrom = outer;
}

/** Values that stay level with their assignment when they start a line. */
export function isBlockLike(value: SyntaxNode): boolean {
  const { kind } = value;
  if (kind === Kind.If || kind === Kind.Try || kind === Kind.Let || kind === Kind.Function) return true;
  const literal = literalOf(value);
  return literal !== null && isTripleQuoted(literal);
}

export function lowerAssignment(walk: Walk, { children }: SyntaxNode): void {
  const value = children[2];
  lower(walk, children[0]);
  walk.space(children[1], Spacing.One);
  walk.space(value, Spacing.One, isBlockLike(value) ? Line.Level : Line.Continuation);
  if (isOperatorRun(value.kind)) lowerInfix(walk, value, Line.Continuation);
  else lower(walk, value);
}

export function lowerLambda(walk: Walk, node: SyntaxNode): void {
  const [parameters, arrow, body] = node.children;
  if (parameters.kind !== Kind.Tuple) lower(walk, parameters);
  else lowerList(walk, parameters, walk.quirks.treatsLambdaParametersAsTuple ? null : node);
  walk.space(arrow, Spacing.One);
  walk.space(body, Spacing.One);
  lower(walk, body);
}

export function lowerRange(walk: Walk, node: SyntaxNode): void {
  const { children } = node;
  const spacing = tightSpacing(node);
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    const line = i > 0 ? Line.Continuation : Line.Level;
    if (i > 0) walk.space(child, spacing, line);
    const isCall = child.kind === Kind.Infix || child.kind === Kind.Range;
    if (isCall && canBeEnclosed(child) && child.start !== walk.touchingArgument)
      lowerInNewBrackets(walk, child, "()");
    else lowerOperand(walk, child, line);
  }
}

/** Between braces, a line break before an operator or a space in `a :b` would start a new element. */
function readsDifferentlyInBraces(node: SyntaxNode): boolean {
  const { kind, children } = node;
  if (kind === Kind.MacroCall || (kind === Kind.Range && tightSpacing(node) === Spacing.Keep)) return true;
  if (!isUnbracketed(kind)) return false;
  return children.some(
    (child, i) =>
      (i > 0 && child.gap.newlines > 0 && (isOperatorToken(child.kind) || kind === Kind.Prefix)) ||
      readsDifferentlyInBraces(child),
  );
}

export function lowerWhere(walk: Walk, node: SyntaxNode): void {
  const [left, keyword, right] = node.children;
  lower(walk, left);
  walk.space(keyword, Spacing.One);
  walk.space(right, Spacing.One);
  const hasBraces = withoutParens(right).kind === Kind.Braces || right.kind === Kind.BracesCat;
  if (hasBraces || !canBeEnclosed(right) || readsDifferentlyInBraces(right)) lower(walk, right);
  else lowerInNewBrackets(walk, right, "{}");
}
