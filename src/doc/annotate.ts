import { containerNode, type Doc, DocKind } from "./node.js";

/** Tags `doc` for a `markup` or for `renderRanges`. It changes nothing in the layout. */
export const annotate = (tag: unknown, doc: Doc): Doc => containerNode(DocKind.Annotation, doc, tag, 0);
