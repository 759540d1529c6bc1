/** Version 1 moves a `#= =#` comment as a whole. */
import { hardline } from "../../../doc/algebra.js";
import { verbatim } from "../../../doc/local.js";
import type { Doc } from "../../../doc/node.js";
import type { Trivia } from "../../../syntax/gap.js";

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
