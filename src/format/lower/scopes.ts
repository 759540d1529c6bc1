/** Scopes that several rules put around a document. Those that depend on the indent size are in `shapes.ts`. */
import { reserve } from "../../doc/local.js";
import { canBreak, type Doc } from "../../doc/node.js";
import { Scope } from "../../doc/placement.js";

export const NO_RESERVE = Scope.always({ setReserve: 0 });

/** Room for the comma or bracket that follows. */
export const RESERVE_ONE = Scope.always({ setReserve: 1 });

/** Later lines start in the column where the document does. */
export const FROM_HERE = Scope.always({ from: "column" });

/** Back to the indentation outside the nearest group, if that is broken. */
export const AT_GROUP_BASE = Scope.always({ from: "group-indent" });

/** Items line up under the first, each with room for its comma. */
export const UNDER_FIRST_ITEM = Scope.always({ from: "column", setReserve: 1 });

const brokenReserves: Scope[] = [];

/** Sets the reserve if the nearest group is broken. */
export function brokenReserve(columns: number): Scope {
  return (brokenReserves[columns] ??= new Scope({ broken: { setReserve: columns } }));
}

/** Keeps room for `following` after the groups in `doc`. */
export function reserving(doc: Doc, following: number): Doc {
  return canBreak(doc) ? reserve(following, doc) : doc;
}
