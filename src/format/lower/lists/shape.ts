/** Chooses one of the three shapes for a list. The shape decides which of its break points are taken. */
import { concat, hardline } from "../../../doc/algebra.js";
import { rejoined } from "../../../doc/local.js";
import { type Doc, isHardLine, isLine, mustBreak } from "../../../doc/node.js";
import { isMatrix, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { Context } from "../context.js";
import { flattened } from "../joints.js";
import type { Lowering } from "../lowering.js";
import { alignedList } from "./aligned.js";
import { balancedList } from "./balanced.js";
import type { ListContents, ListShape } from "./contents.js";
import { closedList, indentedList } from "./indented.js";

/** `variable_call_indent` lets these calls leave the aligned layout by breaking after `(`. */
export function hasVariableIndent({ settings }: Lowering, { kind, children: [callee] }: SyntaxNode): boolean {
  if (kind !== Kind.Call) return false;
  return settings.variable_call_indent.includes(
    (callee.kind === Kind.Curly ? callee.children[0] : callee).text,
  );
}

export function listShapeOf(cx: Lowering, node: SyntaxNode, context: number): ListShape {
  const { layout, settings } = cx;
  const { kind } = node;
  if (
    layout.generators === "aligned" &&
    (kind === Kind.Comprehension || (kind === Kind.Iterations && context & Context.Aligned))
  )
    return "aligned";
  if (isMatrix(kind) && layout.matrices === "aligned") return "aligned";
  if (layout.lists === "indented" || isBindingList(cx, kind, context)) return "indented";
  if (layout.lists === "balanced") {
    if (!settings.yas_style_nesting) return "balanced";
    if (kind === Kind.Vect && (context & Context.Aligned) === 0) return "indented";
  }
  return hasVariableIndent(cx, node) && node.children[2].gap.newlines > 0 ? "indented" : "aligned";
}

/** The header of `let`, which is the same in every style. */
export function isBindingList({ quirks }: Lowering, kind: Kind, context: number): boolean {
  if (kind === Kind.Bindings) return (context & Context.Parameters) === 0;
  return kind === Kind.Iterations && (context & Context.LoopHeader) !== 0 && quirks.loopHeadersAreBindings;
}

export function shapeList(cx: Lowering, list: ListContents): Doc {
  const { shape, parts, context } = list;
  if (context & Context.Unshaped && !list.isForced)
    return concat(parts.map((part) => (isHardLine(part) ? hardline : flattened(part))));
  if (shape === "aligned") return alignedList(cx, list);
  const hasNoPoints = list.isClosed && !list.breaksInside && !parts.some(isLine);
  if (shape === "indented") return hasNoPoints ? closedList(list) : indentedList(cx, list);
  const balanced = hasNoPoints ? closedList(list) : balancedList(cx, list);
  // What fits is joined again. In a signature that would measure the closers where they end up.
  return mustBreak(balanced) && (context & Context.Signature) === 0 ? rejoined(balanced) : balanced;
}
