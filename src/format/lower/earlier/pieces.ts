/** How version 1 cuts generators and ternaries into pieces. */
import { countFrom } from "../../../doc/local.js";
import { Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import type { Lowering } from "../lowering.js";

/** `i in a, j in b` as two pieces and a comma. */
export function iterationsAsPieces(
  { quirks }: Lowering,
  nodes: readonly SyntaxNode[],
): readonly SyntaxNode[] {
  if (!quirks.iterationsArePieces) return nodes;
  return nodes.flatMap((node) => (node.kind === Kind.Iterations ? node.children : node));
}

/** Whether the author's line breaks in a later piece go under the first: `a ? b : c ? d :⏎e`. */
export const isLaidOutAsIfOnANewLine = ({ quirks, keepsBreaks }: Lowering, piece: SyntaxNode): boolean =>
  quirks.laterPiecesStartLines && keepsBreaks && (piece.flags & Flag.LineBreak) !== 0;

/** Goes before such a piece, in a broken group. */
export const AS_IF_ON_A_NEW_LINE = countFrom({ from: "group-column" });
