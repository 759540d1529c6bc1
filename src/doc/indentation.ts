/** More ways to say where new lines start than `nest` and `align`. */
import { CONDITION_OPTIONS, type ConditionOptions } from "./algebra.js";
import { containerNode, type Doc, DocFlag, DocKind, leafNode } from "./node.js";
import { checkOptions } from "./options.js";

/** Starts the new lines in `doc` with `text`, such as "> ", after the indentation in force. */
export function prefix(text: string, doc: Doc): Doc {
  if (typeof text !== "string" || /[\n\r]/.test(text))
    throw new TypeError(`prefix takes a string of one line, not ${JSON.stringify(text)}`);
  return containerNode(DocKind.Prefix, doc, text, 0);
}

/** Undoes the innermost `nest`, `align` or `prefix` for `doc`. */
export const dedent = (doc: Doc): Doc => containerNode(DocKind.Dedent, doc, null, 0);

/** Makes the indentation in force the root for `doc`. Outside any, the root is the first column. */
export const markRoot = (doc: Doc): Doc => containerNode(DocKind.MarkRoot, doc, null, 0);

/** Starts the new lines in `doc` at the root. */
export const atRoot = (doc: Doc): Doc => containerNode(DocKind.AtRoot, doc, null, 0);

/** A `hardline` inside a literal: it keeps the spaces before it, and the next line starts at the root. */
export const literalline: Doc = leafNode(DocKind.LiteralLine, "", 0, DocFlag.Breaks);

/** Removes the spaces and tabs before it on its line, indentation too, as for a C `#define`. */
export const trim: Doc = leafNode(DocKind.Trim, "", 0, DocFlag.Irregular);

type ConditionalNest = (columns: number, doc: Doc, options?: ConditionOptions) => Doc;

function conditionalNest(name: string, kind: DocKind): ConditionalNest {
  return (columns, doc, options) => {
    if (!Number.isInteger(columns))
      throw new TypeError(`${name} takes a whole number of columns, not ${String(columns)}`);
    if (options !== undefined) checkOptions(name, options, CONDITION_OPTIONS);
    return containerNode(kind, doc, options?.group ?? null, columns);
  };
}

/** A `nest` if the nearest group, or the named one, is broken. */
export const nestIfBreak = conditionalNest("nestIfBreak", DocKind.NestIfBreak);

/** A `nest` if the nearest group, or the named one, is flat. */
export const nestIfFlat = conditionalNest("nestIfFlat", DocKind.NestIfFlat);
