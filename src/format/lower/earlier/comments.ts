/** Version 1 moves a `#= =#` comment as a whole. */
import { hardline } from "../../../doc/algebra.js";
import { verbatim } from "../../../doc/local.js";
import type { Doc } from "../../../doc/node.js";
import { Gap, type Trivia, triviaOf } from "../../../syntax/gap.js";
import { Kind } from "../../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../../syntax/node.js";
import { withGap } from "../../transforms/build.js";

/** Each later line loses as much indentation as the `#=` had, and gains the new. After code it keeps its distance. */
export function movedBlockComment(comment: Trivia, before: Trivia | undefined, startsLine: boolean): Doc {
  const spaces = before?.type === "space" ? before.text.length : 0;
  if (!startsLine) return verbatim(" ".repeat(spaces || 1) + comment.text, 0);
  const indentation = new RegExp(`^ {0,${spaces}}`);
  return comment.text.split("\n").map((line, i) => {
    const rest = line.replace(indentation, "");
    return [i > 0 ? hardline : "", rest === "" ? "" : verbatim(rest, 0)];
  });
}

/** A `#= =#` that ends its line is like a `#` comment. If it touches the code before it, it gets a space. */
export function triviaAsReadEarlier(gap: Gap): Trivia[] {
  const pieces = triviaOf(gap);
  return pieces.flatMap((piece, i): Trivia[] => {
    const next = pieces[i + 1]?.type === "space" ? pieces[i + 2] : pieces[i + 1];
    if (piece.type !== "block-comment" || next?.type !== "newline") return [piece];
    const comment = { type: "line-comment", text: piece.text } as const;
    return i === 0 ? [{ type: "space", text: " " }, comment] : [comment];
  });
}

function gapAsReadEarlier(gap: Gap): Gap {
  const types = triviaAsReadEarlier(gap).map(({ type }) => type);
  return new Gap(
    gap.text,
    gap.newlines,
    types.includes("line-comment"),
    types.includes("block-comment"),
    true,
  );
}

const endsLineWithBlockComment = ({ gap }: SyntaxNode, index: number): boolean =>
  index > 0 && gap.hasBlockComment && gap.newlines > 0;

/** The node, with such comments forcing the gaps between its parts. */
export function withCommentsAsReadEarlier(node: SyntaxNode): SyntaxNode {
  const children = node.children.map((written, i) => {
    const child = written.kind === Kind.Parameters ? withCommentsAsReadEarlier(written) : written;
    return endsLineWithBlockComment(child, i) ? withGap(child, gapAsReadEarlier(child.gap)) : child;
  });
  return children.some((child, i) => child !== node.children[i]) ? branch(node.kind, children) : node;
}
