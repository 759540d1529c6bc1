/** What a list tells its items about their surroundings. */
import { isOperatorExpression, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { withoutParens } from "../../../syntax/queries.js";
import { Context, inherit } from "../context.js";
import { itemPlace } from "../earlier/tight-places.js";
import type { Lowering } from "../lowering.js";
import { macroArgumentContext } from "../macros.js";
import type { ListContents } from "./contents.js";

/** In `v[i + 1]` the whole index is laid out tightly, but not in `v[f(i + 1)]`. */
export function indexContext(cx: Lowering, index: SyntaxNode): number {
  const { kind } = withoutParens(index);
  if (!isOperatorExpression(kind) && kind !== Kind.Dot && !cx.quirks.hasTightPlaces) return Context.None;
  return cx.spacesIndices ? Context.Index | Context.IndexSpacing : Context.Index;
}

/** What all the items before any `;` share. */
export function sharedContext(cx: Lowering, { node, context, isSpread, isClosed }: ListContents): number {
  // The items of a spread list have a base of their own.
  const inner = isSpread && !isClosed ? inherit(context) & ~Context.Signature : inherit(context);
  // In `(a = 1) -> b` and `(a; b = 1) -> c` the `=` gives a parameter's default.
  const hasDefaults = context & Context.Parameters && !cx.quirks.hasTheOlderParser;
  switch (node.kind) {
    case Kind.Parens:
      return inner | Context.Value | (context & Context.Defined) | (hasDefaults ? Context.Keyword : 0);
    case Kind.ParenBlock:
      return context & Context.Quoted && !hasDefaults ? inner : inner | Context.Keyword;
    case Kind.Call:
    case Kind.DotCall:
    case Kind.Tuple:
      return inner | Context.List | Context.Keyword;
    case Kind.Curly:
      return inner | Context.List | Context.Type;
    case Kind.Ref:
      return inner | Context.List | (cx.quirks.indexAssignmentsAreKeywords ? Context.Keyword : 0);
    case Kind.ParenMacroCall:
      return macroArgumentContext(cx, node, context);
    case Kind.Bindings:
    case Kind.Iterations:
      return inner;
    default:
      return inner | Context.List;
  }
}

/** What holds for one item alone, given those that the list has so far. */
export function itemRole(cx: Lowering, list: ListContents, item: SyntaxNode): number {
  const { node, shape, items, context } = list;
  // In an aligned list a generator lines itself up, and its clauses keep the outer base.
  if (item.kind === Kind.Generator && shape === "aligned" && items.length === 0) return Context.Aligned;
  if (node.kind === Kind.ParenMacroCall && item.gap.hasLineComment) return Context.Commented;
  return cx.quirks.hasTightPlaces ? itemPlace(cx, node, context, item) : Context.None;
}
