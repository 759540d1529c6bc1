/** Wadler's group, and the usual layouts that are made of it. */
import { concat, type GroupName, line, nest, softline } from "./algebra.js";
import { containerNode, type Doc, DocFlag, DocKind, toPart } from "./node.js";
import { checkOptions } from "./options.js";
import { packed } from "./packed.js";

export interface GroupOptions {
  /** Breaks it, and so the groups around it, whether or not it fits. */
  readonly broken?: boolean;
  readonly name?: GroupName;
}

export const GROUP_OPTIONS = ["broken", "name"];

/** All on one line if that fits, with what follows it up to the next break. Otherwise its own lines break. */
export function group(doc: Doc, options?: GroupOptions): Doc;
export function group(doc: Doc): Doc;
export function group(doc: Doc, options?: GroupOptions): Doc {
  // `docs.map(group)` passes an index.
  if (options !== undefined && typeof options !== "number") checkOptions("group", options, GROUP_OPTIONS);
  const node = containerNode(DocKind.Group, doc, options?.name ?? null, 0);
  if (options?.broken) node.flags |= DocFlag.MustBreak;
  return packed(node);
}

/** As many items on each line as fit. Each separator breaks only if the item after it needs that. */
export function fill(docs: readonly Doc[], separator: Doc = line): Doc {
  const between = toPart(separator);
  return concat(docs.map((doc, i) => (i === 0 ? group(doc) : group([between, group(doc)]))));
}

export interface BracketOptions {
  /** 2 by default. */
  readonly indent?: number;
  /** Whether there are spaces inside the brackets on one line: `{ a }`. */
  readonly padded?: boolean;
}

/** `open`, `doc` and `close` on one line, or `doc` indented on lines of its own. */
export function bracket(open: Doc, doc: Doc, close: Doc, options?: BracketOptions): Doc {
  if (doc === "" || (Array.isArray(doc) && doc.length === 0)) return concat(open, close);
  const edge = options?.padded ? line : softline;
  return group([open, nest(options?.indent ?? 2, [edge, doc]), edge, close]);
}
