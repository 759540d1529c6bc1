/**
 * Version 1's tight places: an index, a range's operand, an element of a row, a type's bound and, in SciML, a
 * macro's argument. Unlike today's contexts they reach only through operators and parentheses, so `1:g(n - 1)`
 * keeps its spaces.
 */
import { isInfix, isNumber, Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { firstToken, isDocMacroCall } from "../../../syntax/queries.js";
import { Context } from "../context.js";
import type { Lowering } from "../lowering.js";

const PLACES = Context.Type | Context.Index | Context.IndexSpacing | Context.TightOperators;

const isPair = ({ kind, children }: SyntaxNode): boolean => isInfix(kind) && children.length === 3;

const passesPlacesOn = (kind: Kind): boolean =>
  isInfix(kind) ||
  kind === Kind.Parens ||
  kind === Kind.Dot ||
  kind === Kind.Juxtaposition ||
  kind === Kind.Where;

/** What is left of the places around a node when it is reached. */
export function narrowPlaces(cx: Lowering, node: SyntaxNode, context: number): number {
  if ((context & PLACES) === 0) return context;
  if (context & Context.Bounds && node.kind === Kind.Braces) return (context & ~PLACES) | Context.Type;
  if (context & Context.Bounds && isPair(node) && hasTightBounds(cx)) context |= Context.TightOperators;
  return context & ~(passesPlacesOn(node.kind) ? Context.Type : PLACES);
}

/** With `whitespace_ops_in_indices` the operands of a tight pair are spaced again: `[a * b+c d; e f]`. */
export const operandPlaces = ({ quirks, settings }: Lowering, context: number): number =>
  quirks.hasTightPlaces && settings.whitespace_ops_in_indices ? context & ~Context.TightOperators : context;

/** They end at the `->` of `v[x->a + b]`. */
export const lambdaPlaces = ({ quirks }: Lowering, context: number): number =>
  quirks.hasTightPlaces ? context & ~PLACES : context;

const hasTightBounds = ({ settings, layout }: Lowering): boolean =>
  !settings.whitespace_typedefs || layout.lists === "aligned";

/** Whether a list's commas have no space after them, as in `T{A,B}` and `<:(A,B)`. */
export function hasTightCommas(cx: Lowering, { kind, children }: SyntaxNode, context: number): boolean {
  if (kind === Kind.Call) return children[0].text === "<:" || children[0].text === ">:";
  if (kind === Kind.Braces && context & Context.Bounds) return hasTightBounds(cx);
  const isTypeList =
    kind === Kind.Curly || (kind === Kind.Braces && cx.quirks.tightensPlainBraces && cx.alignsLists);
  return isTypeList && !cx.settings.whitespace_typedefs;
}

/** The place that a list gives its item: in `T{A<:B,N + 1}` only the bound is tight. */
export function itemPlace(cx: Lowering, list: SyntaxNode, listContext: number, item: SyntaxNode): number {
  if (!isPair(item) || !hasTightCommas(cx, list, listContext)) return Context.None;
  const isBound =
    (list.kind === Kind.Braces && listContext & Context.Bounds) || item.children[1].kind === Kind.SubtypeOp;
  return isBound ? Context.TightOperators : Context.None;
}

/** `@m(x=1)` and `@m a x=1`, but `@m x = 1` and `@doc "text" x = 1`. */
export const hasTightArguments = (call: SyntaxNode): boolean =>
  call.kind === Kind.ParenMacroCall || (call.children.length > 2 && !isDocMacroCall(call));

/** Whether an operator has spaces, or null if that is for `whitespace_around_operators` to say. */
export function spacingInPlace(
  { settings }: Lowering,
  left: SyntaxNode,
  operator: SyntaxNode,
  right: SyntaxNode,
  context: number,
): boolean | null {
  const isIndex = (context & Context.IndexSpacing) !== 0;
  const isTight = context & Context.TightOperators || (isIndex && !settings.whitespace_ops_in_indices);
  const isDotted = (operator.flags & Flag.Dotted) !== 0;
  if (!isTight) return isIndex || isDotted ? true : null;
  if (operator.kind === Kind.WordOp || operator.text === "∈" || operator.text === ".^") return true;
  return isDotted ? isNumber(left.kind) : operator.text === ".." && firstToken(right).text.startsWith("-");
}
