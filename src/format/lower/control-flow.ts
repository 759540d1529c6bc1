/** `begin`, `quote`, `if`, `while`, `try`, `let` and `do`. */
import { concat, nest } from "../../doc/algebra.js";

import { type Doc, widthOf } from "../../doc/node.js";
import { Kind } from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { BlockBuilder, headerDoc, lowerCollapsible } from "./block.js";
import { BodyRule } from "./body.js";
import { Context, inherit } from "./context.js";
import { gapDoc, SPACE } from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { reserving } from "./scopes.js";

export function lowerPlainBlock(cx: Lowering, node: SyntaxNode, context: number): Doc {
  return lowerCollapsible(
    cx,
    node,
    node.children[0].text,
    inherit(context) | (node.kind === Kind.Begin ? context & Context.Assigned : Context.None),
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
  if (cx.quirks.elseWidensIf && kind === Kind.If && children[firstClause].kind === Kind.Else)
    block.widen(cx.settings.indent);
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
  return block.section(header, body, end, setOff | BodyRule.DropsSemicolons | BodyRule.AfterBindings).end();
}

/** JuliaFormatter takes the `;` of `do; body` for the parameters. */
function hasSemicolonForParameters(
  { quirks }: Lowering,
  { children: [, , parameters, body] }: SyntaxNode,
): boolean {
  const isBare = parameters.children.length === 0 && !body.gap.spansLines && !body.gap.hasComment;
  return isBare && body.children[0]?.kind === Kind.Semicolon && !quirks.hasTheOlderParser;
}

function doClause(cx: Lowering, parameters: SyntaxNode, context: number): Doc {
  if (parameters.children.length === 0) return "do";
  return headerDoc(cx, "do", parameters, lower(cx, parameters, context | Context.Parameters));
}

export function lowerDo(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const [call, keyword, parameters, body, end] = node.children;
  const hasSemicolon = hasSemicolonForParameters(cx, node);
  const statements = hasSemicolon ? body.children.slice(1) : body.children;
  const clause = concat([
    gapDoc(cx, keyword.gap, SPACE),
    hasSemicolon ? "do ;" : doClause(cx, parameters, inherit(context)),
  ]);
  const header = concat([
    reserving(lower(cx, call, inherit(context) | Context.BeforeDo), widthOf(clause)),
    clause,
  ]);
  return new BlockBuilder(cx, inherit(context)).section(header, { children: statements }, end).end();
}
