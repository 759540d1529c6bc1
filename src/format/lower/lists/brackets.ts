/** What is printed just inside a list's brackets. */
import { hardline, line, softline } from "../../../doc/algebra.js";
import { hardlineAt, lineAt } from "../../../doc/local.js";
import type { Doc } from "../../../doc/node.js";
import { Break } from "../../../doc/placement.js";
import { type Joint, joint, TIGHT_POINT } from "../joints.js";

export interface Edges {
  readonly afterOpener: Joint;
  readonly beforeCloser: Joint;
  /** The same with a trailing comma if the closer gets its own line. */
  readonly commaBeforeCloser: Joint;
  /** Between the brackets of a list with no items. */
  readonly empty: Joint;
}

const EMPTY = joint("", { beforeComment: "", afterComment: "", keepsBreak: true });

/** The edges of lists whose closer, when it starts a line, goes `by` columns right of the list's base. */
export class EdgeSet {
  /** A break point after the opener and before the closer. */
  readonly open: Edges;
  /** No break points, but comments and the author's line breaks are kept. */
  readonly closed: Edges;
  /** The same around items that break among themselves, and so are indented already: `@m(a,⏎ b)`. */
  readonly closedAroundBreaks: Edges;

  constructor(indent: number, by: number) {
    // What follows a closer is laid out as if that had not moved.
    const countFrom = by === 0 ? undefined : ({ from: "group-indent" } as const);
    // When a hug joins lines again, it measures what follows a closer from the items' indentation.
    const closing = { from: "group-indent", by, flat: "", countFrom, joinSlack: -indent } as const;
    const closer = new Break(closing);
    const [point, lastLine] = [lineAt(closer), hardlineAt(closer)];
    const pointAfterComma = lineAt(new Break({ ...closing, before: "," }));
    this.open = {
      afterOpener: TIGHT_POINT,
      beforeCloser: joint(point, { afterComment: point, lastLine, keepsBreak: true }),
      commaBeforeCloser: joint(pointAfterComma, { lastLine, keepsBreak: true }),
      empty: EMPTY,
    };
    this.closed = closedEdges(
      hardlineAt(new Break({ flat: "", by: indent })),
      hardlineAt(new Break({ flat: "", by, countFrom: countFrom && {} })),
    );
    this.closedAroundBreaks = closedEdges(hardline, lastLine);
  }
}

function closedEdges(commentLine: Doc, lastLine: Doc): Edges {
  const beforeCloser = joint("", { afterComment: "", commentLine, lastLine, keepsBreak: true });
  return {
    afterOpener: joint("", { beforeComment: "", commentLine, keepsBreak: true }),
    beforeCloser,
    commaBeforeCloser: beforeCloser,
    empty: { ...EMPTY, lastLine },
  };
}

const ALIGNED_CLOSER = joint("", { afterComment: "", lastLine: hardline });

/** Only a comment parts an aligned list from its brackets. */
export const ALIGNED_EDGES: Edges = {
  afterOpener: joint("", { beforeComment: "", afterComment: line }),
  beforeCloser: ALIGNED_CLOSER,
  commaBeforeCloser: ALIGNED_CLOSER,
  empty: { ...EMPTY, keepsLastBreak: false },
};

const KEPT_ALIGNED_CLOSER = joint("", { afterComment: "", keepsBreak: true });

/** Aligned, but the author's line breaks at the brackets stay. */
export const KEPT_ALIGNED_EDGES: Edges = {
  ...ALIGNED_EDGES,
  afterOpener: { ...ALIGNED_EDGES.afterOpener, keepsBreak: true, keepsLastBreak: true },
  beforeCloser: KEPT_ALIGNED_CLOSER,
  commaBeforeCloser: KEPT_ALIGNED_CLOSER,
};

/** Aligned, but with break points at the brackets, which fill like the others: `f(a, b,⏎  ) do x`. */
export const OPEN_ALIGNED_EDGES: Edges = {
  afterOpener: TIGHT_POINT,
  beforeCloser: joint(softline, { afterComment: softline, keepsBreak: true }),
  commaBeforeCloser: joint(lineAt(new Break({ flat: "", before: "," })), { keepsBreak: true }),
  empty: ALIGNED_EDGES.empty,
};

const joining = (kept: Joint): Joint => ({ ...kept, keepsBreak: false, keepsLastBreak: false });

/** The same edges, where only a comment starts a line. */
export const withoutKeptBreaks = ({ afterOpener, beforeCloser, commaBeforeCloser, empty }: Edges): Edges => ({
  afterOpener: joining(afterOpener),
  beforeCloser: joining(beforeCloser),
  commaBeforeCloser: joining(commaBeforeCloser),
  empty: joining(empty),
});
