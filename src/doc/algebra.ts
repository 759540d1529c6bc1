/** Wadler's document algebra, but for `group`. */
import {
  breakNode,
  containerNode,
  type Doc,
  DocFlag,
  DocKind,
  DocNode,
  eitherNode,
  leafNode,
  linesNode,
  toPart,
} from "./node.js";
import { checkOptions } from "./options.js";
import { Break, Scope } from "./placement.js";

/** Text. Declare a `width` when the string holds what takes no room, such as ANSI colours. */
export function text(value: string, width?: number): Doc {
  if (typeof value !== "string") throw new TypeError(`text takes a string, not ${typeof value}`);
  if (width === undefined) return toPart(value);
  if (!Number.isInteger(width) || width < 0)
    throw new RangeError(`text takes a width of 0 or more whole columns, not ${String(width)}`);
  return value.includes("\n") ? linesNode(value, width) : leafNode(DocKind.Text, value, width);
}

export const concat = (...docs: Doc[]): Doc =>
  containerNode(DocKind.Concat, docs.length === 1 ? docs[0] : docs, null, 0);

/** A space, or a new line if the nearest group is broken. */
export const line: Doc = breakNode(DocKind.Line, new Break(), 1, 0);

/** Nothing, or a new line if the nearest group is broken. */
export const softline: Doc = breakNode(DocKind.Line, new Break({ flat: "" }), 0, 0);

/** A `line` whose space needs no room if no text follows it before the next break. */
export const looseLine: Doc = /* @__PURE__ */ new DocNode(
  DocKind.Line,
  1,
  0,
  DocFlag.CanBreak | DocFlag.EndsLoosely,
  0,
  " ",
  [],
  /* @__PURE__ */ new Break(),
);

/** Always a new line. It breaks every `group` around it. */
export const hardline: Doc = breakNode(DocKind.HardLine, new Break({ flat: "" }), 0, 0);

export const SMALL_NESTS = Array.from({ length: 9 }, (_, by) => Scope.always({ by }));
const ALIGNED = Scope.always({ from: "column" });

/** Indents the new lines in `doc` by `columns` more, which may be negative. */
export function nest(columns: number, doc: Doc): Doc {
  if (!Number.isInteger(columns))
    throw new TypeError(`nest takes a whole number of columns, not ${String(columns)}`);
  return containerNode(DocKind.Scope, doc, SMALL_NESTS[columns] ?? Scope.always({ by: columns }), 0);
}

/** Starts the new lines in `doc` in the column where `doc` starts, or `offset` columns right of it. */
export function align(doc: Doc, offset = 0): Doc {
  if (!Number.isInteger(offset))
    throw new TypeError(`align takes a whole number of columns, not ${String(offset)}`);
  return containerNode(
    DocKind.Scope,
    doc,
    offset === 0 ? ALIGNED : Scope.always({ from: "column", by: offset }),
    0,
  );
}

/** What `ifBreak` calls a group by. Give each group its own, such as a new `Symbol()`. */
export type GroupName = string | number | symbol | object;

export interface ConditionOptions {
  /** The name of the group to go by, in place of the nearest. It counts as flat until it is reached. */
  readonly group?: GroupName;
}

export const CONDITION_OPTIONS = ["group"];

/** `broken` if the nearest group, or the named one, is broken, otherwise `flat`. */
export function ifBreak(broken: Doc, flat: Doc = "", options?: ConditionOptions): Doc {
  if (options !== undefined) checkOptions("ifBreak", options, CONDITION_OPTIONS);
  const parts = [toPart(broken), toPart(flat)];
  const node = eitherNode(DocKind.IfBreak, parts, parts[1], parts[0], options?.group ?? null);
  if (node.detail !== null) node.flags |= DocFlag.Irregular | DocFlag.IrregularHead;
  return node;
}

export function join(separator: Doc, docs: readonly Doc[]): Doc {
  const items: readonly Doc[] = Array.isArray(docs) ? docs : [...docs];
  const parts = new Array<Doc>(Math.max(0, 2 * items.length - 1));
  for (let i = 0; i < parts.length; i++) parts[i] = i % 2 === 0 ? items[i >> 1] : separator;
  return parts;
}
