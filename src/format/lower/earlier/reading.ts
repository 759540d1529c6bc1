/**
 * Earlier versions of JuliaFormatter take some constructs for others, and hand less of the context down.
 * With such a version every node passes through here, and so today's rules need not know.
 */
import { align, text } from "../../../doc/algebra.js";
import type { Doc } from "../../../doc/node.js";
import type { QuirkName, Quirks } from "../../../styles/compat/changes/index.js";
import { isBlockForm, isLeaf, isMacroCall, isMatrix, isStringForm, Kind } from "../../../syntax/kind.js";
import { branch, Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { Context } from "../context.js";
import { lowerConstruct } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { lowerAssignment } from "../operators/assignments.js";
import { isKeywordArgument } from "../operators/keywords.js";
import { withCommentsAsReadEarlier } from "./comments.js";
import { matrixAsRead } from "./matrices.js";
import { asOneItem, lowerStatementRun } from "./paren-blocks.js";
import { narrowPlaces } from "./tight-places.js";
import { lowerUnspaced } from "./unspaced.js";
import { codePointCount } from "./widths.js";

/** The changes that this file sees to. */
const READINGS: readonly QuirkName[] = [
  "broadcastCallsAreOperators",
  "countsCodePoints",
  "findsStandaloneLogicOutwards",
  "hasTightPlaces",
  "huggedBlocksAreFlush",
  "iterationsArePieces",
  "movesBlockComments",
  "parenthesisedBlocksAreOneItem",
  "rowsLoseTheirSemicolons",
  "tildeIsAnAssignment",
  "tildeStaysAnAssignment",
  "unspacedOperatorsReserveEverything",
  "vectorStatementsAreAligned",
];

export const readsDifferently = (quirks: Quirks): boolean => READINGS.some((name) => quirks[name]);

export const isTilde = ({ kind, children }: SyntaxNode): boolean =>
  kind === Kind.Infix && children[1].kind === Kind.Tilde;

/** In `x = f(a && b)` the assignment makes `&&` a value. Only a body, of a block or of `->`, ends that. */
function logicalContext(cx: Lowering, node: SyntaxNode, context: number): number {
  const { kind } = node;
  if (kind === Kind.Lambda || kind === Kind.Block) return context & ~Context.LogicalValue;
  const usesValue =
    context & Context.Condition ||
    kind === Kind.Parens ||
    kind === Kind.Return ||
    isMacroCall(kind) ||
    (kind === Kind.Assignment && !isKeywordArgument(cx, node, context));
  return usesValue ? context | Context.LogicalValue : context;
}

/** A generator looks only through parentheses for a list around it. */
const passesListOn = (kind: Kind): boolean =>
  kind === Kind.Parens || kind === Kind.Generator || kind === Kind.Filter;

function contextOf(cx: Lowering, node: SyntaxNode, context: number): number {
  const { quirks } = cx;
  if (quirks.hasTightPlaces) context = narrowPlaces(cx, node, context);
  if (quirks.findsStandaloneLogicOutwards) context = logicalContext(cx, node, context);
  return quirks.iterationsArePieces && !passesListOn(node.kind) ? context & ~Context.List : context;
}

/** `f.(a, b)` as `f`, `.` and `(a, b)`. */
const asFieldAccess = ({ children }: SyntaxNode): SyntaxNode =>
  branch(Kind.Dot, [children[0], children[1], branch(Kind.Tuple, children.slice(2))]);

function nodeAsRead(cx: Lowering, written: SyntaxNode): SyntaxNode {
  const { quirks } = cx;
  const hasComments =
    quirks.movesBlockComments && written.flags & Flag.Comment && !isStringForm(written.kind);
  const node = hasComments ? withCommentsAsReadEarlier(written) : written;
  if (isMatrix(node.kind) && quirks.rowsLoseTheirSemicolons) return matrixAsRead(cx, node);
  if (node.kind === Kind.DotCall && quirks.broadcastCallsAreOperators) return asFieldAccess(node);
  return node.kind === Kind.ParenBlock && quirks.parenthesisedBlocksAreOneItem ? asOneItem(node) : node;
}

/** The vectors that are statements of a function, with or without `return`. */
const VECTOR_STATEMENTS = new WeakSet<SyntaxNode>();

function noteVectorStatements({ children }: SyntaxNode): void {
  for (const statement of children[children.length - 2].children) {
    const value = statement.kind === Kind.Return ? lastChild(statement) : statement;
    if (value.kind === Kind.Vect) VECTOR_STATEMENTS.add(value);
  }
}

export function lowerAsReadEarlier(cx: Lowering, written: SyntaxNode, outer: number): Doc {
  const { quirks } = cx;
  if (isLeaf(written.kind)) {
    const isCounted = quirks.countsCodePoints && written.flags & Flag.NonAscii;
    return isCounted ? text(written.text, codePointCount(written.text)) : written.text;
  }
  const node = nodeAsRead(cx, written);
  const context = contextOf(cx, node, outer);
  if (node.kind === Kind.Block) return lowerStatementRun(cx, node, context);
  if ((quirks.tildeIsAnAssignment || quirks.tildeStaysAnAssignment) && isTilde(node))
    return lowerAssignment(cx, node, context);
  if (
    quirks.unspacedOperatorsReserveEverything &&
    (node.kind === Kind.Dot || node.kind === Kind.Juxtaposition)
  )
    return lowerUnspaced(cx, node, context);
  if (node.kind === Kind.Function && quirks.vectorStatementsAreAligned) noteVectorStatements(node);
  const doc = lowerConstruct(cx, node, VECTOR_STATEMENTS.has(written) ? context | Context.Aligned : context);
  return context & Context.Flush && isBlockForm(node.kind) ? align(doc) : doc;
}
