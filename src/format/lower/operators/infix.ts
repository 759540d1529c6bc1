/** Runs of infix operators, which become pairs and chains. */
import { concat } from "../../../doc/algebra.js";
import { filled, localGroup, within } from "../../../doc/local.js";
import { canBreak, type Doc, widthOf } from "../../../doc/node.js";
import { Scope } from "../../../doc/placement.js";
import { isLogical, isQuotedText, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { isChainingOperator } from "../../../syntax/queries.js";
import { Context, inherit } from "../context.js";
import { breakingOf, jointAfter, KEPT_SPACE, POINT, pushGap, SPACE, TIGHT } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { brokenReserve } from "../scopes.js";
import type { Continuation } from "../shapes.js";
import { alignedPair, layOutPair, type Pair, unbrokenPair } from "./pair.js";
import { isSpaced } from "./spacing.js";

/** `ready && start()` as a statement or an argument, where it reads as control flow. */
const isStandalone = (kind: Kind, context: number): boolean =>
  isLogical(kind) && (context & (Context.Value | Context.LogicalValue)) === 0;

const indentsCondition = (cx: Lowering, context: number): boolean =>
  (context & Context.Condition) !== 0 && cx.layout.conditions === "indented";

/** For an operator whose right side starts under its left. */
export function aligningContinuation(cx: Lowering, context: number): Continuation {
  if (indentsCondition(cx, context)) return cx.shapes.indentedLine;
  return cx.layout.lists === "aligned" ? cx.shapes.realigning : cx.shapes.aligning;
}

function continuationOf(cx: Lowering, kind: Kind, operator: SyntaxNode, context: number): Continuation {
  const isIndenting = kind === Kind.Lambda || operator.kind === Kind.PairOp || operator.kind === Kind.Equals;
  return isIndenting || isStandalone(kind, context) ? cx.shapes.indenting : aligningContinuation(cx, context);
}

/** Whether the right side stays on the operator's line, however long it is. */
function isHeld(cx: Lowering, kind: Kind, { operator, right }: Pair, context: number): boolean {
  if (context & Context.Index || kind === Kind.Range) return true;
  if (operator.kind === Kind.PairOp) return isQuotedText(right.kind);
  if (kind === Kind.Lambda) return cx.layout.assignments === "never-break";
  return kind === Kind.Iteration && !cx.layout.breakAfterLoopOperator;
}

function lowerPair(cx: Lowering, kind: Kind, pair: Pair, context: number): Doc {
  const aligned = alignedPair(cx, pair);
  if (aligned !== null) return aligned;
  if (kind === Kind.Declaration) return unbrokenPair(cx, pair);
  const isFree = !isHeld(cx, kind, pair, context);
  return layOutPair(cx, pair, isFree ? continuationOf(cx, kind, pair.operator, context) : null);
}

/** Where the chain that starts with the operator at `from` ends. Operators like `-` make chains of one. */
function chainEnd({ kind, children }: SyntaxNode, from: number): number {
  const { text, kind: operatorKind } = children[from];
  if (isLogical(kind) || kind === Kind.Comparison || kind === Kind.Range || operatorKind === Kind.RightPipe) {
    return children.length;
  }
  let to = from + 2;
  if (isChainingOperator(text)) while (to < children.length && children[to].text === text) to += 2;
  return to;
}

const chainScopes: Scope[] = [];

/** In a broken chain the operands' own column is their base indentation. */
function chainScope(cx: Lowering, kind: Kind, context: number): Scope {
  const { indent } = cx.settings;
  const by = isStandalone(kind, context) ? indent : 0;
  if (indentsCondition(cx, context)) return new Scope({ broken: { by: indent, setReserve: 0 } });
  return (chainScopes[by] ??= new Scope({ broken: { from: "column", by, setReserve: 0 } }));
}

/** Three operands or more: they break after every operator or none. */
function lowerChain(
  cx: Lowering,
  node: SyntaxNode,
  first: Doc,
  from: number,
  to: number,
  context: number,
  inner: number,
): Doc {
  const { kind, children } = node;
  const spaced = isSpaced(cx, children, from, to, context);
  const hasPoints = spaced && kind !== Kind.Range && (context & Context.Index) === 0;
  const parts: Doc[] = [];
  let operand = first;
  let isForced = false;
  let hasKeptBreak = false;
  for (let i = from; i < to; i += 2) {
    const operator = children[i];
    const right = children[i + 1];
    const before = jointAfter(children[i - 1], operator, hasPoints ? KEPT_SPACE : spaced ? SPACE : TIGHT);
    parts.push(
      hasPoints && canBreak(operand) ? within(brokenReserve(1 + widthOf(operator.text)), operand) : operand,
    );
    pushGap(cx, parts, operator.gap, before);
    parts.push(operator.text);
    pushGap(cx, parts, right.gap, hasPoints ? POINT : spaced ? SPACE : TIGHT);
    operand = lower(cx, right, inner);
    isForced ||= operator.gap.hasLineComment || right.gap.hasLineComment;
    hasKeptBreak ||= hasPoints && cx.keepsBreaks && operator.gap.newlines + right.gap.newlines > 0;
  }
  parts.push(operand);
  if (!hasPoints && !isForced) return concat(parts);
  return localGroup(
    cx.keepsBreaks ? filled(parts) : parts,
    breakingOf(isForced, hasKeptBreak),
    chainScope(cx, kind, context),
  );
}

function operandContext(kind: Kind, context: number): number {
  const inner = inherit(context) | Context.Value;
  if (kind === Kind.Iteration) return inner | Context.Iterated;
  if (kind === Kind.Range) return inner | Context.Index | Context.IndexSpacing;
  return isLogical(kind) && !isStandalone(kind, context) ? inner | Context.LogicalValue : inner;
}

function firstOperandRole(kind: Kind, context: number): number {
  if (kind === Kind.Declaration) return Context.LeftOperand | (context & Context.Defined);
  return Context.LeftOperand | (kind === Kind.Lambda ? Context.Parameters : Context.None);
}

export function lowerInfix(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const { kind, children } = node;
  const inner = operandContext(kind, context);
  let doc = lower(cx, children[0], inner | firstOperandRole(kind, context));
  for (let from = 1; from < children.length;) {
    const to = chainEnd(node, from);
    // All but the last link are operands of the next, and so not directly a condition.
    const own = to === children.length ? context : inherit(context) | Context.Value;
    if (to - from > 2) {
      doc = lowerChain(cx, node, doc, from, to, own, inner);
    } else {
      const right = children[from + 1];
      const pair = {
        left: children[from - 1],
        leftDoc: doc,
        operator: children[from],
        right,
        rightDoc: lower(cx, right, inner),
        isSpaced: isSpaced(cx, children, from, to, own),
      };
      doc = lowerPair(cx, kind, pair, own);
    }
    from = to;
  }
  return doc;
}
