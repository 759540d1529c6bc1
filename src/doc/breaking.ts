/** More ways to decide where lines break than `group` and `fill`. */
import { group, GROUP_OPTIONS, type GroupOptions } from "./group.js";
import {
  containerNode,
  type Doc,
  DocFlag,
  DocKind,
  DocNode,
  eitherNode,
  leafNode,
  toPart,
  isLeaf,
} from "./node.js";
import { checkOptions } from "./options.js";
import { textWidth } from "./width.js";

/** Prints nothing, and breaks every `group` around it. */
export const forceBreak: Doc = leafNode(DocKind.Text, "", 0, DocFlag.MustBreak);

/** Text that the layout does not look into: even a newline in it is just part of its `width`. */
export function raw(value: string, width?: number): Doc {
  if (typeof value !== "string") throw new TypeError(`raw takes a string, not ${typeof value}`);
  if (width !== undefined && (!Number.isInteger(width) || width < 0))
    throw new RangeError(`raw takes a width of 0 or more whole columns, not ${String(width)}`);
  return leafNode(DocKind.Text, value, width ?? textWidth(value));
}

function isolate(node: DocNode): DocNode {
  if (node.flags & DocFlag.MustBreak) node.flags = (node.flags & ~DocFlag.MustBreak) | DocFlag.Irregular;
  return node;
}

/** What must break in `doc` does not break the groups around it. They fit if their first line does. */
export function isolated(doc: Doc): Doc {
  if (!(doc instanceof DocNode) || !isLeaf(doc.kind))
    return isolate(containerNode(DocKind.Concat, doc, null, 0));
  const { kind, width, head, flags, amount, text, parts, detail } = doc;
  return isolate(new DocNode(kind, width, head, flags, amount, text, parts, detail));
}

/** Prints `doc` flat whether or not it fits, but for what must break in it. */
export function flat(doc: Doc): Doc {
  const node = containerNode(DocKind.Flat, doc, null, 0);
  node.head = node.width;
  if ((node.flags & (DocFlag.MustBreak | DocFlag.Irregular)) === 0) node.flags &= ~DocFlag.CanBreak;
  if (node.flags & DocFlag.WhenFlat) node.flags |= DocFlag.IrregularHead;
  return node;
}

/**
 * A group with several layouts. It prints the first whose first line fits when it is flat, but for what must
 * break in it; failing that, the last one, broken. The layouts are `isolated`.
 */
export function alternatives(layouts: readonly Doc[], options?: GroupOptions): Doc {
  if (!Array.isArray(layouts) || layouts.length === 0)
    throw new TypeError("alternatives takes an array of one layout or more");
  if (options !== undefined) checkOptions("alternatives", options, GROUP_OPTIONS);
  if (options?.broken) return group(layouts[layouts.length - 1], options);
  const parts = layouts.map(toPart);
  return isolate(
    eitherNode(DocKind.Alternatives, parts, parts[0], parts[parts.length - 1], options?.name ?? null),
  );
}

/**
 * Fills lines with items and separators, given in turn. An item is flat if it fits, and a separator if the
 * items on both sides fit. Unlike `fill`, it leaves no room for what follows them.
 */
export function flow(parts: readonly Doc[]): Doc {
  if (!Array.isArray(parts)) throw new TypeError("flow takes an array of items and separators");
  return containerNode(DocKind.Flow, parts.map(toPart), null, 0);
}
