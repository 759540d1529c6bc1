/** Macro calls without parentheses. */
import { countFrom, measure } from "../../doc/local.js";
import { type Doc, widthOf } from "../../doc/node.js";
import { NO_GAP } from "../../syntax/gap.js";
import { isBlockForm, isCompound, isInfix, Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { firstToken, isPlainAssignment, isShortDefinition } from "../../syntax/queries.js";
import { Context, inherit } from "./context.js";
import { hasTightArguments } from "./earlier/tight-places.js";
import { pushGap, SPACE } from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { pushDocstringGap } from "./statement-gaps.js";

/** Blue counts the `b` of `@test a ≈⏎ b atol = 1` from under `a`, but the next argument from where it stands. */
const FROM_REAL_COLUMN = countFrom({ from: "moving-column" });

const isOption = (node: SyntaxNode): boolean => isPlainAssignment(node) && !isShortDefinition(node);

/** The context of a macro's arguments, with or without parentheses. */
export function macroArgumentContext(cx: Lowering, call: SyntaxNode, context: number): number {
  const isTight = cx.quirks.tightensMacroArguments
    ? hasTightArguments(call)
    : cx.layout.macroOptions === "tight" && call.children.filter(isOption).length > 1;
  return (
    (inherit(context) & ~Context.TightOperators) |
    Context.List |
    Context.Value |
    Context.Condition |
    (isTight ? Context.TightOperators : 0)
  );
}

/** The block in `@testitem "x" tags=[] setup=[] begin … end` is ordinary code. */
export const blockContext = ({ quirks }: Lowering, context: number): number =>
  quirks.tightensMacroBodies ? context : context & ~Context.TightOperators;

/** A rewrite may have put a `(` or an `if` first in an argument that touched the name: `@m-a:b`, `@m-a ? b : c`. */
const wouldJoinName = (argument: SyntaxNode): boolean =>
  argument.kind === Kind.Range || argument.kind === Kind.If || firstToken(argument).kind === Kind.LeftParen;

export function lowerMacroCall(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const { children } = node;
  const inner = macroArgumentContext(cx, node, context);
  const parts = [lower(cx, children[0], inherit(context))];
  let width = widthOf(parts[0]);
  for (let i = 1; i < children.length; i++) {
    const argument = children[i];
    const doc = lower(cx, argument, isBlockForm(argument.kind) ? blockContext(cx, inner) : inner);
    const from = parts.length;
    // Only `@doc` reaches the next line.
    if (argument.gap.newlines > 0) pushDocstringGap(cx, parts, argument.gap);
    else if (argument.gap !== NO_GAP || wouldJoinName(argument)) pushGap(cx, parts, argument.gap, SPACE);
    for (let k = from; k < parts.length; k++) width += widthOf(parts[k]);
    const standsApart = isCompound(argument.kind) || argument.kind === Kind.Do || argument.gap.newlines > 0;
    width = standsApart ? Math.max(width, widthOf(doc)) : width + widthOf(doc);
    parts.push(doc);
    if (isInfix(argument.kind) && i + 1 < children.length && cx.layout.conditions === "indented")
      parts.push(FROM_REAL_COLUMN);
  }
  return measure(width, parts);
}
