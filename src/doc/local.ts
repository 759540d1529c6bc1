/**
 * Extensions for layouts that are decided outside-in by a local test, as JuliaFormatter's are: a
 * construct fits if its column, its width and a reserve that its parent chose are within the margin.
 */
import {
  breakNode,
  containerNode,
  type Doc,
  DocFlag,
  DocKind,
  DocNode,
  isForced,
  isHardLine,
  isLine,
  leafNode,
  linesNode,
  type Place,
  toPart,
  widthOf,
} from "./node.js";
import { Break, type Indentation, Scope, UNLIMITED_ROOM } from "./placement.js";
import { textWidth } from "./width.js";

/**
 * - "fit": broken if it does not fit.
 * - "first": broken at first, but joined again if a hug finds that it fits.
 * - "kept": broken, with no effect on what holds it.
 * - "always": broken, and so is an operator that has it for a right side.
 */
export type Breaking = "fit" | "first" | "kept" | "always";

const BREAKING_FLAGS = {
  first: DocFlag.Forced,
  kept: DocFlag.StaysBroken,
  always: DocFlag.Forced | DocFlag.StaysBroken,
};

/**
 * Unlike `group`, it is not broken by a hard line inside, does not flatten the groups inside, and does
 * not look at what follows. `scope` applies to its contents.
 */
export function localGroup(doc: Doc, breaking: Breaking = "fit", scope: Scope | null = null): Doc {
  const node = containerNode(DocKind.LocalGroup, doc, scope, 0);
  if (breaking !== "fit") node.flags |= BREAKING_FLAGS[breaking] | DocFlag.Breaks;
  return node;
}

/** Changes the indentation and the reserve for `doc`. */
export const within = (scope: Scope, doc: Doc): Doc => containerNode(DocKind.Scope, doc, scope, 0);

/** Keeps `columns` more in reserve after the local groups in `doc`. */
export const reserve = (columns: number, doc: Doc): Doc => within(Scope.always({ addReserve: columns }), doc);

const UNLIMITED = Scope.always({ setReserve: UNLIMITED_ROOM });

/** Inside it, every local group that is not forced fits. */
export const frozen = (doc: Doc): Doc => within(UNLIMITED, doc);

/** Prints `doc`, but counts it as `width` columns in the groups around it, `head` of them before any break. */
export function measure(width: number, doc: Doc, head?: number): Doc {
  const node = containerNode(DocKind.Concat, doc, null, 0);
  node.width = width;
  node.flags = (node.flags & ~DocFlag.EndsLoosely) | DocFlag.Measured;
  node.head = head ?? (node.flags & DocFlag.CanBreak ? node.head : width);
  return node;
}

/** Text that keeps its trailing spaces at the end of a line. */
export function verbatim(value: string, width = textWidth(value)): Doc {
  return value.includes("\n") ? linesNode(value, width) : leafNode(DocKind.Verbatim, value, width);
}

/** A `line` with its own text and indentation. */
export const lineAt = (shape: Break): Doc => breakNode(DocKind.Line, shape, shape.flatWidth, 0);

/** A `hardline` with its own indentation. It counts as wide as its flat text. */
export const hardlineAt = (shape: Break): Doc => breakNode(DocKind.HardLine, shape, shape.flatWidth, 0);

/**
 * In a broken group, breaks only if its flat text and `room` more columns do not fit. With `isLast`,
 * the group's reserve must fit too.
 */
export function lineUnlessRoom(shape: Break, room: number, isLast = false): Doc {
  return breakNode(isLast ? DocKind.LastFillLine : DocKind.FillLine, shape, shape.flatWidth, room);
}

/** Makes each line that is directly in `parts` break only if what follows, up to the next line, needs that. */
export function filled(docs: readonly Doc[]): Doc[] {
  const parts = docs.map(toPart);
  let room = 0;
  let isLast = true;
  for (let i = parts.length - 1; i >= 0; i--) {
    const part = parts[i];
    if (isLine(part)) parts[i] = lineUnlessRoom(part.detail as Break, room, isLast) as DocNode;
    if (isLine(part) || isHardLine(part)) {
      room = 0;
      isLast = false;
    } else {
      room += widthOf(part);
    }
  }
  return parts;
}

/**
 * In a broken group, lays `doc` out on a new line, and then pulls it back up if its first line and the
 * reserve fit there. A `head` stands in for the width of that first line.
 */
export function hug(shape: Break, doc: Doc, head = -1): Doc {
  const node = containerNode(DocKind.Hug, doc, shape, head);
  node.width += shape.flatWidth;
  node.head = 0;
  node.flags |= DocFlag.CanBreak;
  return node;
}

/** Prints what `pick` returns for the place reached. Until then, and in a flat `group`, it is `preview`. */
export function choose(preview: Doc, pick: (place: Place) => Doc): Doc {
  const part = toPart(preview);
  const node = containerNode(DocKind.Choice, part, pick, 0);
  if (typeof part !== "string") node.flags = part.flags & ~DocFlag.LooksAhead;
  return node;
}

/** A local group that counts as broken for `afterBreak` only if it ends a line that it need not have. */
export function quietGroup(doc: Doc, breaking: Breaking = "fit", scope: Scope | null = null): Doc {
  const node = localGroup(doc, breaking, scope) as DocNode;
  node.flags |= DocFlag.Quiet;
  return node;
}

/** `doc`, and then `extra` if any group in `doc` was broken, even one that a hug undid. */
export function afterBreak(doc: Doc, extra: Doc): Doc {
  const watched = containerNode(DocKind.Concat, doc, null, 0);
  const { width, head, flags } = watched;
  return new DocNode(DocKind.AfterBreak, width, head, flags, 0, "", [watched, toPart(extra)], null);
}

/** Prints nothing. The rest of the line is laid out as if it started at `indentation`. */
export function countFrom(indentation: Indentation): Doc {
  return new DocNode(DocKind.CountFrom, 0, 0, DocFlag.None, 0, "", [], new Break(indentation));
}

/** Lays `doc` out where it is, and then moves its new lines left. */
export const outdent = (columns: number, doc: Doc): Doc => containerNode(DocKind.Outdent, doc, null, columns);

/** Lays `doc` out, and then joins again each group in it that was broken "first" or to fit, but does fit. */
export function rejoined(doc: Doc): Doc {
  const node = containerNode(DocKind.Outdent, doc, null, 0);
  node.flags |= DocFlag.Rejoins | (isForced(doc) ? DocFlag.Forced : DocFlag.None);
  return node;
}
