/** `begin`, `quote`, `if`, loops, `try`, `let` and `do`. */
import { concat, nest } from "../../doc/algebra.js";
import { localGroup, within } from "../../doc/local.js";
import { type Doc, widthOf } from "../../doc/node.js";
import { Kind } from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { BlockBuilder, BodyRule, headerDoc, lowerCollapsible } from "./block.js";
import { isListLike } from "./categories.js";
import { Context, inherit } from "./context.js";
import { gapDoc, SPACE } from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { reserving, UNDER_FIRST_ITEM } from "./scopes.js";

export function lowerPlainBlock(cx: Lowering, node: SyntaxNode, context: number): Doc {
  return lowerCollapsible(
    cx,
    node,
    node.children[0].text,
    inherit(context),
    BodyRule.HasDocstrings | BodyRule.DropsSemicolons,
  );
}

/** The header of `if c`, `else`, `catch e` and the like. */
function clauseHeader(cx: Lowering, [keyword, next]: readonly SyntaxNode[], context: number): Doc {
  return next.kind === Kind.Block
    ? keyword.text
    : headerDoc(cx, keyword.text, next, lower(cx, next, context));
}

/** A block whose children from `firstClause` on are clauses with a body of their own. */
function lowerClauses(
  cx: Lowering,
  { kind, children }: SyntaxNode,
  firstClause: number,
  context: number,
  role: number,
): Doc {
  const block = new BlockBuilder(cx, context);
  block.section(clauseHeader(cx, children, context | role), children[firstClause - 1], children[firstClause]);
  for (let i = firstClause; i < children.length - 1; i++) {
    block.section(
      clauseHeader(cx, children[i].children, context | role),
      lastChild(children[i]),
      children[i + 1],
      kind === Kind.Try ? BodyRule.Handler : BodyRule.None,
    );
  }
  return block.end();
}

export const lowerIf = (cx: Lowering, node: SyntaxNode, context: number): Doc =>
  lowerClauses(cx, node, 3, inherit(context), Context.Value | Context.Condition);

export const lowerWhile = (cx: Lowering, node: SyntaxNode, context: number): Doc =>
  lowerClauses(cx, node, 3, inherit(context), Context.Value);

export const lowerTry = (cx: Lowering, node: SyntaxNode, context: number): Doc =>
  lowerClauses(cx, node, 2, inherit(context), Context.None);

function iteratesOverList(header: SyntaxNode): boolean {
  if (header.kind !== Kind.Iteration) return false;
  const collection = lastChild(header);
  return isListLike(collection.kind === Kind.Prefix ? lastChild(collection) : collection);
}

export function lowerFor(
  cx: Lowering,
  { children: [, iterations, body, end] }: SyntaxNode,
  context: number,
): Doc {
  const doc = lower(cx, iterations, inherit(context));
  // In `for x in [⏎ … ⏎]` the closing bracket already sets the body off.
  const isList = iteratesOverList(iterations);
  const isIndented = !isList && !(iterations.kind === Kind.Iteration && iterations.children[1].text === "=");
  const placed = cx.alignsLists
    ? iterations.kind === Kind.Iteration
      ? within(UNDER_FIRST_ITEM, doc)
      : doc
    : isIndented
      ? nest(cx.settings.indent, doc)
      : doc;
  const header = headerDoc(cx, "for", iterations, placed);
  // JuliaFormatter's balancing takes a lone break point and then undoes it, which leaves the blank line.
  const isAlwaysSetOff =
    cx.balancesLists && iterations.kind === Kind.Iterations && iterations.children.length === 3;
  const rules = isList ? BodyRule.None : BodyRule.SetOff;
  return new BlockBuilder(cx, inherit(context))
    .section(isAlwaysSetOff ? localGroup(header, "first") : header, body, end, rules)
    .end();
}

export function lowerLet(
  cx: Lowering,
  { children: [, bindings, body, end] }: SyntaxNode,
  context: number,
): Doc {
  const block = new BlockBuilder(cx, inherit(context));
  if (bindings.children.length === 0) return block.section("let", body, end).end();
  const header = headerDoc(
    cx,
    "let",
    bindings,
    nest(cx.settings.indent, lower(cx, bindings, inherit(context))),
  );
  const isSingle = bindings.children.length === 1 && bindings.children[0].kind === Kind.Assignment;
  const setOff = isSingle ? BodyRule.None : BodyRule.SetOff;
  return block.section(header, body, end, setOff | BodyRule.DropsSemicolons).end();
}

export function lowerDo(cx: Lowering, { children }: SyntaxNode, context: number): Doc {
  const [call, keyword, parameters, body, end] = children;
  // JuliaFormatter takes the `;` of `do; body` for the parameters.
  const [first] = body.children;
  let clause: Doc =
    first?.kind === Kind.Semicolon && !first.gap.spansLines && !first.gap.hasComment ? "do ;" : "do";
  if (parameters.children.length > 0) {
    clause = headerDoc(cx, "do", parameters, lower(cx, parameters, inherit(context) | Context.Parameters));
  }
  clause = concat([gapDoc(cx, keyword.gap, SPACE), clause]);
  const header = concat([
    reserving(lower(cx, call, inherit(context) | Context.BeforeDo), widthOf(clause)),
    clause,
  ]);
  return new BlockBuilder(cx, inherit(context)).section(header, body, end).end();
}
