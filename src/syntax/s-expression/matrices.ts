import { Kind } from "../kind.js";
import { matrixContents } from "../matrix.js";
import type { SyntaxNode } from "../node.js";
import { openerIndex } from "../queries.js";
import { form, show } from "./s-expression.js";

const highest = (dimensions: readonly number[]): number => dimensions.reduce((a, b) => Math.max(a, b), 0);

/** Splits at the separators of the highest dimension; the lower ones in between make `nrow`s. */
function showSlices(items: readonly SyntaxNode[], dimensions: readonly number[]): string[] {
  const top = highest(dimensions);
  const slices: string[] = [];
  let from = 0;
  for (let i = 0; i < items.length; i++) {
    if (dimensions[i] !== top && i < items.length - 1) continue;
    const inner = [...dimensions.slice(from, i), dimensions[i] === top ? 0 : dimensions[i]];
    const level = highest(inner);
    slices.push(
      level === 0 ? show(items[i]) : form(`nrow-${level}`, showSlices(items.slice(from, i + 1), inner)),
    );
    from = i + 1;
  }
  return slices;
}

export function showMatrix(node: SyntaxNode): string {
  const { items, dimensions } = matrixContents(node);
  const top = highest(dimensions);
  const slices = showSlices(items, dimensions);
  if (node.kind === Kind.BracesCat) {
    return form("bracescat", top > 1 || items.length === 0 ? [form(`nrow-${top}`, slices)] : slices);
  }
  const head = node.kind === Kind.Vcat ? "vcat" : `ncat-${top}`;
  return openerIndex(node) === 0
    ? form(head, slices)
    : form(`typed_${head}`, [show(node.children[0]), ...slices]);
}
