/** The `align_*` options keep an alignment that the author began. They never introduce one. */
import type { SyntaxNode } from "../../../syntax/node.js";
import { sourceColumn } from "../../source-columns.js";
import { excessWidth } from "../earlier/widths.js";
import type { Lowering } from "../lowering.js";

/** An operator that may line up with those on neighbouring lines. */
export interface Member {
  /** Where its left side starts in the source. */
  readonly start: number;
  /** The width of its left side once formatted. */
  readonly width: number;
  readonly operator: SyntaxNode;
  /** Where what lines up starts: the operator, or for a member without spaces its right side. */
  readonly anchor: number;
}

/** The spaces before each member's operator, or null if the author did not line them up. */
export function paddingsOf(cx: Lowering, written: readonly Member[]): number[] | null {
  if (written.length < 2) return null;
  const members = written.map(({ start, width, anchor }) => {
    const extra = excessWidth(cx, start, anchor);
    return {
      start: sourceColumn(cx.source, start),
      width: width + extra,
      anchor: sourceColumn(cx.source, anchor) + extra,
    };
  });
  const widest = members.reduce((best, member) => (member.width > best.width ? member : best));
  const linedUp = members.filter(({ anchor }) => anchor === widest.anchor);
  const isPadded = linedUp.some(({ start, width, anchor }) => anchor - start - width > 1);
  return linedUp.length > 1 && isPadded ? members.map((member) => widest.width - member.width + 1) : null;
}
