/** Makes the nodes that rewrites put into a tree. The input's nodes are never changed. */
import { type Gap, gapOf, joinGaps, NEWLINE_GAP, NO_GAP, SPACE_GAP, triviaOf } from "../../syntax/gap.js";
import { Kind } from "../../syntax/kind.js";
import { branch, Flag, leaf, SyntaxNode } from "../../syntax/node.js";

/** A new token, placed at `near` for the sake of source columns. */
export const token = (kind: Kind, text: string, near: SyntaxNode, gap: Gap = NO_GAP): SyntaxNode =>
  leaf(kind, text, near.start, near.start, gap, Flag.None);

/** The same node after another gap. Its first token has that gap too, as in any tree. */
export function withGap(node: SyntaxNode, gap: Gap): SyntaxNode {
  if (node.gap === gap) return node;
  const { kind, flags, start, end, text, children, height } = node;
  const moved = children.length === 0 ? children : children.with(0, withGap(children[0], gap));
  return new SyntaxNode(kind, flags, start, end, gap, text, moved, height);
}

export function bracketed(kind: Kind.Parens | Kind.Braces, node: SyntaxNode): SyntaxNode {
  const isParens = kind === Kind.Parens;
  const opener = isParens
    ? token(Kind.LeftParen, "(", node, node.gap)
    : token(Kind.LeftBrace, "{", node, node.gap);
  const closer = isParens ? token(Kind.RightParen, ")", node) : token(Kind.RightBrace, "}", node);
  return branch(kind, [opener, withGap(node, NO_GAP), closer]);
}

export const endToken = (near: SyntaxNode, gap: Gap = NEWLINE_GAP): SyntaxNode =>
  token(Kind.EndKeyword, "end", near, gap);

/** A body of one statement, with the comments that stood before it. */
export function bodyOf(statement: SyntaxNode, gap: Gap): SyntaxNode {
  return branch(Kind.Block, [withGap(statement, gap.hasComment ? gap : NEWLINE_GAP)]);
}

/** The node on the line of the keyword before it. Its own gap must be printed elsewhere. */
export const afterKeyword = (node: SyntaxNode): SyntaxNode => withGap(node, SPACE_GAP);

/** The gap for `next` once the token before it is dropped, with the comments from both sides of that token. */
export function gapAround(dropped: SyntaxNode, next: SyntaxNode): Gap {
  return dropped.gap.hasComment ? joinGaps(dropped.gap, next.gap) : next.gap;
}

/** A gap as the `#` comment that ends the line before it, if there is one, and the rest. Both have the line break. */
export function splitTrailingComment(gap: Gap): [trailing: Gap, rest: Gap] {
  const pieces = gap.hasLineComment ? triviaOf(gap) : [];
  const lineEnd = pieces.findIndex(({ type }) => type === "newline");
  if (pieces[lineEnd - 1]?.type !== "line-comment") return [NEWLINE_GAP, gap];
  return [gapOf(pieces.slice(0, lineEnd + 1)), gapOf(pieces.slice(lineEnd))];
}
