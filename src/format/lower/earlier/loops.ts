/** Version 1 lays a loop's iterations out like the bindings of a `let`. */
import { align, nest } from "../../../doc/algebra.js";
import { choose } from "../../../doc/local.js";
import type { Doc } from "../../../doc/node.js";
import { NEWLINE_GAP } from "../../../syntax/gap.js";
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { withGap } from "../../transforms/build.js";
import { BlockBuilder, headerDoc } from "../block.js";
import { Context } from "../context.js";
import { bareListContents } from "../lists/list.js";
import { shapeList } from "../lists/shape.js";
import { lower } from "../lower.js";
import type { Lowering } from "../lowering.js";

/** Where lists are aligned, a single blank line after the header goes whatever the options. It may come again. */
function withoutFirstBlankLine(body: SyntaxNode): SyntaxNode {
  return body.gap.newlines === 2 && !body.gap.hasComment ? withGap(body, NEWLINE_GAP) : body;
}

/** The body is set off exactly if an iteration starts a line, which is known once the header is printed. */
export function lowerLoopLikeLet(
  cx: Lowering,
  { children: [, iterations, written, end] }: SyntaxNode,
  context: number,
): Doc {
  const block = new BlockBuilder(cx, context);
  const body = cx.alignsLists ? withoutFirstBlankLine(written) : written;
  if (iterations.kind === Kind.Iteration)
    return block.section(headerDoc(cx, "for", iterations, lower(cx, iterations, context)), body, end).end();
  const list = bareListContents(cx, iterations, context | Context.LoopHeader);
  let isBroken = false;
  for (const i of list.itemIndices.slice(1)) {
    const iteration = list.parts[i];
    list.parts[i] = choose(iteration, ({ column, indent }) => {
      isBroken ||= column <= indent;
      return iteration;
    });
  }
  const doc = shapeList(cx, list);
  const header = headerDoc(
    cx,
    "for",
    iterations,
    cx.alignsLists ? align(doc) : nest(cx.settings.indent, doc),
  );
  return block.sectionSetOffIf(() => isBroken, header, body, end).end();
}
