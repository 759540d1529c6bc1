/** `align_conditional`: ternaries chained through their last part, one `condition ? value :` to a line. */
import { align } from "../../../doc/algebra.js";
import { frozen } from "../../../doc/local.js";
import { type Doc, widthOf } from "../../../doc/node.js";
import { Kind } from "../../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { Context, inherit } from "../context.js";
import { pushGap, SPACE, unjoinable } from "../joints.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { type Member, paddingsOf } from "./columns.js";

const NEW_LINE = unjoinable(SPACE);

/** The ladder's operands, with their signs between them. */
function rungsOf(ternary: SyntaxNode): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  let node = ternary;
  for (; node.kind === Kind.Ternary; node = lastChild(node)) nodes.push(...node.children.slice(0, -1));
  nodes.push(node);
  return nodes;
}

/** The index of the first sign of one kind on each source line. */
function firstSigns(nodes: readonly SyntaxNode[], kind: Kind): number[] {
  const indices: number[] = [];
  let isNewLine = true;
  nodes.forEach((node, i) => {
    isNewLine ||= node.gap.newlines > 0;
    if (i % 2 === 0 || node.kind !== kind || !isNewLine) return;
    indices.push(i);
    isNewLine = false;
  });
  return indices;
}

/** Null unless the author lined up the `?` or the `:` of neighbouring lines. */
export function lowerAlignedLadder(cx: Lowering, ternary: SyntaxNode, context: number): Doc | null {
  if (context & Context.Unaligned) return null;
  const nodes = rungsOf(ternary);
  const questions = firstSigns(nodes, Kind.Question);
  if (
    questions.length < 2 ||
    nodes.some((node, i) => i % 2 === 1 && (node.gap.hasComment || node.gap.spansLines))
  ) {
    return null;
  }
  const docs = nodes.map((node) => lower(cx, node, inherit(context) | Context.Value | Context.Unaligned));
  const padding = new Map<number, number>();
  for (const signs of [questions, firstSigns(nodes, Kind.Colon)]) {
    const members = signs.map((i): Member => ({
      start: nodes[i - 1].start,
      width: widthOf(docs[i - 1]),
      operator: nodes[i],
      anchor: nodes[i].start,
    }));
    paddingsOf(cx, members)?.forEach((spaces, k) => padding.set(signs[k], spaces));
  }
  if (padding.size === 0) return null;
  const parts = [docs[0]];
  for (let i = 1; i < nodes.length; i += 2) {
    const { gap } = nodes[i + 1];
    parts.push(" ".repeat(padding.get(i) ?? 1), docs[i]);
    pushGap(cx, parts, gap, nodes[i].kind === Kind.Colon && gap.newlines > 0 ? NEW_LINE : SPACE);
    parts.push(docs[i + 1]);
  }
  return frozen(align(parts));
}
