/** The `align_*` options keep an alignment that the author began. They never introduce one. */
import type { SyntaxNode } from "../../../syntax/node.js";
import { sourceColumn } from "../../source-columns.js";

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
export function paddingsOf(source: string, members: readonly Member[]): number[] | null {
  if (members.length < 2) return null;
  const widest = members.reduce((best, member) => (member.width > best.width ? member : best));
  const column = sourceColumn(source, widest.anchor);
  const linedUp = members.filter((member) => sourceColumn(source, member.anchor) === column);
  const isPadded = linedUp.some((member) => column - sourceColumn(source, member.start) - member.width > 1);
  return linedUp.length > 1 && isPadded ? members.map((member) => widest.width - member.width + 1) : null;
}
