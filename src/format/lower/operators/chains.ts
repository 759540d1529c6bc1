/** Three operands or more, with one kind of operator between them: they break after every operator or none. */
import { concat } from "../../../doc/algebra.js";
import { filled, localGroup, within } from "../../../doc/local.js";
import { canBreak, type Doc, widthOf } from "../../../doc/node.js";
import { Scope } from "../../../doc/placement.js";
import { isLogical, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { isChainingOperator } from "../../../syntax/queries.js";
import { Context } from "../context.js";
import {
  breakingOf,
  jointAfter,
  KEPT_SPACE,
  KEPT_TIGHT,
  POINT,
  pushGap,
  SPACE,
  TIGHT,
  TIGHT_POINT,
} from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { brokenReserve } from "../scopes.js";
import { indentsCondition, isStandalone } from "./continuations.js";
import { isSpaced } from "./spacing.js";

/** The operators from `from` up to `to` among a node's children. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly context: number;
  readonly operandContext: number;
}

/** What the operators of one chain have in common, or null if this one forms none, as `-` does not. */
function chainNameOf({ quirks }: Lowering, { text }: SyntaxNode): string | null {
  if (!quirks.chainsBitwiseOperators) return isChainingOperator(text) ? text : null;
  return /^(?:[+*]|\.?[&|])$/.test(text) ? text.replace(".", "") : null;
}

/** Where the chain or pair that starts with the operator at `from` ends. */
export function linkEnd(cx: Lowering, { kind, children }: SyntaxNode, from: number): number {
  let to = from + 2;
  const isOneChain = isLogical(kind) || kind === Kind.Comparison || kind === Kind.Range;
  if (to === children.length || isOneChain || children[from].kind === Kind.RightPipe) return children.length;
  const name = chainNameOf(cx, children[from]);
  while (name !== null && to < children.length && chainNameOf(cx, children[to]) === name) to += 2;
  return to;
}

const chainScopes: Scope[] = [];

/** In a broken chain the operands' own column is their base indentation. */
function chainScope(cx: Lowering, node: SyntaxNode, context: number): Scope {
  const { indent } = cx.settings;
  const by = isStandalone(cx, node, context) ? indent : 0;
  if (indentsCondition(cx, context)) return new Scope({ broken: { by: indent, setReserve: 0 } });
  return (chainScopes[by] ??= new Scope({ broken: { from: "column", by, setReserve: 0 } }));
}

export function lowerChain(cx: Lowering, node: SyntaxNode, first: Doc, link: Link): Doc {
  const { kind, children } = node;
  const { from, to, context } = link;
  const spaced = isSpaced(cx, children, from, to, context);
  const hasPoints =
    (spaced || cx.quirks.hasTightPlaces) && kind !== Kind.Range && (context & Context.Index) === 0;
  const between = spaced ? SPACE : TIGHT;
  const beforeOperator = !hasPoints ? between : spaced ? KEPT_SPACE : KEPT_TIGHT;
  const afterOperator = !hasPoints ? between : spaced ? POINT : TIGHT_POINT;
  const parts: Doc[] = [];
  let operand = first;
  let isForced = false;
  let hasKeptBreak = false;
  for (let i = from; i < to; i += 2) {
    const operator = children[i];
    const right = children[i + 1];
    const before = jointAfter(children[i - 1], operator, beforeOperator);
    parts.push(
      hasPoints && canBreak(operand) ? within(brokenReserve(1 + widthOf(operator.text)), operand) : operand,
    );
    pushGap(cx, parts, operator.gap, before);
    parts.push(operator.text);
    pushGap(cx, parts, right.gap, afterOperator);
    operand = lower(cx, right, link.operandContext);
    isForced ||= operator.gap.hasLineComment || right.gap.hasLineComment;
    hasKeptBreak ||= hasPoints && cx.keepsBreaks && operator.gap.newlines + right.gap.newlines > 0;
  }
  parts.push(operand);
  if (!hasPoints && !isForced) return concat(parts);
  return localGroup(
    cx.keepsBreaks ? filled(parts) : parts,
    breakingOf(isForced, hasKeptBreak),
    chainScope(cx, node, context),
  );
}
