/** In version 1's YAS, the blocks that `&&` or `||` hugs lose their indentation: `ok || let⏎      f()⏎      end`. */
import { choose, frozen } from "../../../doc/local.js";
import { type Doc, headOf, isForced, widthOf } from "../../../doc/node.js";
import { isBlockForm } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { Context } from "../context.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";
import { hugHead } from "../operators/hugging.js";
import { operatorWithGaps, type Pair } from "../operators/pair.js";

const holdsBlock = (node: SyntaxNode): boolean => isBlockForm(node.kind) || node.children.some(holdsBlock);

/** `usual`, unless the pair would try a hug, as it does if it overflows or its block is forced, and succeed. */
export function orFlushBlocks(cx: Lowering, pair: Pair, usual: Doc, operandContext: number): Doc {
  const { leftDoc, operator, right, rightDoc } = pair;
  const isOnOneLine = !operator.gap.spansLines && !right.gap.spansLines;
  if (operandContext & Context.Flush || !isOnOneLine || !holdsBlock(right)) return usual;
  const start = [leftDoc, operatorWithGaps(cx, pair)];
  const head = Math.max(hugHead(cx, right, rightDoc), headOf(rightDoc));
  return choose(usual, ({ column, reserve, margin }) => {
    const room = margin - column - reserve;
    const hugs = (widthOf(usual) > room || isForced(rightDoc)) && widthOf(start) + head <= room;
    return hugs ? frozen([start, lower(cx, right, operandContext | Context.Flush)]) : usual;
  });
}
