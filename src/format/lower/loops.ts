/** `for` loops, whose header may be set off from the body by a blank line. */
import { nest } from "../../doc/algebra.js";
import { localGroup, within } from "../../doc/local.js";
import type { Doc } from "../../doc/node.js";
import { Kind } from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { BlockBuilder, headerDoc } from "./block.js";
import { BodyRule } from "./body.js";
import { isListLike } from "./categories.js";
import { Context, inherit } from "./context.js";
import { lowerLoopLikeLet } from "./earlier/loops.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { UNDER_FIRST_ITEM } from "./scopes.js";

/** In `for x in [⏎ … ⏎]` the closing bracket already sets the body off. */
function iteratesOverList(cx: Lowering, header: SyntaxNode): boolean {
  if (header.kind !== Kind.Iteration) return false;
  const collection = lastChild(header);
  return isListLike(cx, collection.kind === Kind.Prefix ? lastChild(collection) : collection);
}

/** Later lines go a level in, unless a list or the `=` of `for i = …` indents them itself. */
function placed(cx: Lowering, header: SyntaxNode, doc: Doc): Doc {
  const isSingle = header.kind === Kind.Iteration;
  if (isSingle && cx.quirks.singleIterationsStayAtTheBase) return doc;
  if (cx.alignsLists) return isSingle ? within(UNDER_FIRST_ITEM, doc) : doc;
  const indentsItself = iteratesOverList(cx, header) || (isSingle && header.children[1].kind === Kind.Equals);
  return indentsItself ? doc : nest(cx.settings.indent, doc);
}

/** JuliaFormatter's balancing takes the lone point of `for a in b, c in d` and undoes it, which leaves the blank line. */
const isAlwaysSetOff = (cx: Lowering, { kind, children }: SyntaxNode): boolean =>
  cx.balancesLists && kind === Kind.Iterations && children.length === 3;

export function lowerFor(cx: Lowering, node: SyntaxNode, context: number): Doc {
  if (cx.quirks.loopHeadersAreBindings) return lowerLoopLikeLet(cx, node, inherit(context));
  const [, iterations, body, end] = node.children;
  const doc = lower(cx, iterations, inherit(context) | Context.LoopHeader);
  const header = headerDoc(cx, "for", iterations, placed(cx, iterations, doc));
  const rules = iteratesOverList(cx, iterations) ? BodyRule.None : BodyRule.SetOff;
  return new BlockBuilder(cx, inherit(context))
    .section(isAlwaysSetOff(cx, iterations) ? localGroup(header, "first") : header, body, end, rules)
    .end();
}
