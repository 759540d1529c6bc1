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
import { breakablePair, heldPair, paddedPair, type Pair, unbrokenPair } from "./pair.js";
import { isSpaced } from "./spacing.js";

/** `ready && start()` as a statement or an argument, where it reads as control flow. */
const isStandalone = (kind: Kind, context: number): boolean =>
  isLogical(kind) && (context & (Context.Value | Context.LogicalValue)) === 0;

const indentsCondition = (cx: Lowering, context: number): boolean =>
  (context & Context.Condition) !== 0 && cx.layout.conditions === "indented";

function continuationOf(cx: Lowering, kind: Kind, operator: SyntaxNode, context: number): Continuation {
  const { shapes } = cx;
  const isIndenting = kind === Kind.Lambda || operator.kind === Kind.PairOp || operator.kind === Kind.Equals;
  if (isIndenting || isStandalone(kind, context)) return shapes.indenting;
  if (indentsCondition(cx, context)) return shapes.indentedLine;
  return cx.layout.lists === "aligned" ? shapes.realigning : shapes.aligning;
}

/** Whether the right side stays on the operator's line, however long it is. */
function isHeld(cx: Lowering, kind: Kind, { operator, right }: Pair, context: number): boolean {
  if (context & Context.Index) return true;
  if (operator.kind === Kind.PairOp) return isQuotedText(right.kind);
  if (kind === Kind.Lambda) return cx.layout.assignments === "never-break";
  return kind === Kind.Iteration && !cx.layout.breakAfterLoopOperator;
}

function lowerPair(cx: Lowering, kind: Kind, pair: Pair, spaced: boolean, context: number): Doc {
  const padding = cx.padding.size > 0 ? cx.padding.get(pair.operator) : undefined;
  if (padding !== undefined) return paddedPair(cx, pair, padding);
  if (!spaced || kind === Kind.Range || kind === Kind.Declaration) return unbrokenPair(cx, pair, spaced);
  if (isHeld(cx, kind, pair, context) && !pair.right.gap.hasLineComment) return heldPair(cx, pair);
  return breakablePair(cx, pair, continuationOf(cx, kind, pair.operator, context), false);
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

export function lowerInfix(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const { kind, children } = node;
  const inner = operandContext(kind, context);
  const role = kind === Kind.Declaration ? context & Context.Defined : Context.None;
  let doc = lower(cx, children[0], inner | role);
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
      };
      doc = lowerPair(cx, kind, pair, isSpaced(cx, children, from, to, own), own);
    }
    from = to;
  }
  return doc;
}
