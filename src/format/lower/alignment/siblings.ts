/** `align_assignment`, `align_pair_arrow` and `align_struct_field`. */
import { widthOf } from "../../../doc/node.js";
import { hasSpaceAround } from "../../../syntax/fusing.js";
import { isExpression, Kind } from "../../../syntax/kind.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { followsDocstring } from "../../../syntax/queries.js";
import { Context, inherit } from "../context.js";
import { isTilde } from "../earlier/reading.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { type Member, paddingsOf } from "./columns.js";

type IsAligned = (pair: SyntaxNode) => boolean;

const isPrefixed = ({ kind, children }: SyntaxNode): boolean =>
  (kind === Kind.Const || kind === Kind.Scope || kind === Kind.MacroCall) && children.length > 1;

/** `const`, `global` or a macro before an assignment counts into its left side. */
function memberOf(cx: Lowering, sibling: SyntaxNode, isAligned: IsAligned, context: number): Member | null {
  const before: SyntaxNode[] = [];
  let pair = sibling;
  for (; isPrefixed(pair); pair = lastChild(pair))
    for (const word of pair.children.slice(0, -1)) before.push(word);
  if (pair.children.length !== 3 || !isAligned(pair)) return null;
  const [left, operator, right] = pair.children;
  if (operator.gap.hasComment || operator.gap.spansLines || left.flags & Flag.SpansLines) return null;
  const measured = (node: SyntaxNode): number =>
    widthOf(lower(cx, node, inherit(context) | Context.Unaligned));
  const width = before.reduce((sum, word) => sum + measured(word) + 1, measured(left));
  const isKeyword = context & Context.Keyword && pair === sibling && operator.kind === Kind.Equals;
  const isTight = isKeyword
    ? !cx.settings.whitespace_in_kwargs
    : pair.kind !== Kind.Declaration &&
      !hasSpaceAround(operator, right) &&
      !cx.settings.whitespace_around_operators;
  return { start: sibling.start, width, operator, anchor: (isTight ? right : operator).start };
}

/** Pads each run of members. A blank line, a comment line or other code ends a run. */
function alignRuns(
  cx: Lowering,
  siblings: readonly SyntaxNode[],
  isAligned: IsAligned,
  context: number,
): void {
  let run: Member[] = [];
  const endRun = (): void => {
    paddingsOf(cx, run)?.forEach((padding, i) => cx.padding.set(run[i].operator, padding));
    run = [];
  };
  let newlines = 0;
  let previous: SyntaxNode | undefined;
  for (const sibling of siblings) {
    newlines += sibling.gap.newlines;
    if (!isExpression(sibling.kind)) continue;
    // Only one member of a line can line up with the lines around it.
    if (newlines === 0 && run.length > 0) continue;
    const member =
      followsDocstring(sibling, previous) && !cx.quirks.alignsDocumentedFields
        ? null
        : memberOf(cx, sibling, isAligned, context);
    previous = sibling;
    if (member === null || newlines > 1) endRun();
    if (member !== null) run.push(member);
    newlines = 0;
  }
  endRun();
}

const isAssignment: IsAligned = ({ kind }) => kind === Kind.Assignment;
const isAssignmentOrTilde: IsAligned = (pair) => isAssignment(pair) || isTilde(pair);
const isPairArrow: IsAligned = ({ kind, children }) =>
  kind === Kind.Infix && children[1].kind === Kind.PairOp;
const isField: IsAligned = ({ kind }) => kind === Kind.Assignment || kind === Kind.Declaration;

export function alignSiblings(cx: Lowering, siblings: readonly SyntaxNode[], context: number): void {
  if (context & Context.Unaligned) return;
  if (cx.settings.align_assignment)
    alignRuns(cx, siblings, cx.quirks.tildeIsAnAssignment ? isAssignmentOrTilde : isAssignment, context);
  if (cx.settings.align_pair_arrow) alignRuns(cx, siblings, isPairArrow, context);
}

export function alignFields(cx: Lowering, fields: readonly SyntaxNode[], context: number): void {
  if ((context & Context.Unaligned) === 0) alignRuns(cx, fields, isField, context);
}
