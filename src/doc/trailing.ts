/** Text that waits for the end of the line, as a `// comment` must. */
import { containerNode, type Doc, DocFlag, DocKind, leafNode } from "./node.js";

/** Prints `doc` just before the next line break, or at the end. It takes no room where it stands. */
export function trailing(doc: Doc): Doc {
  const node = containerNode(DocKind.Trailing, doc, null, 0);
  node.width = node.head = 0;
  node.flags = (node.flags & DocFlag.MustBreak) | DocFlag.Irregular | DocFlag.IrregularHead;
  return node;
}

/** A new line if `trailing` text is waiting, and otherwise nothing. A group that it would end does not fit. */
export const flushTrailing: Doc = leafNode(
  DocKind.FlushTrailing,
  "",
  0,
  DocFlag.Flushes | DocFlag.FlushesInHead,
);
