/** What is printed just inside a list's brackets. */
import { hardline, ifBreak, line } from "../../../doc/algebra.js";
import { hardlineAt, lineAt } from "../../../doc/local.js";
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

const AT_BASE = new Break({ from: "group-indent", flat: "" });
const CLOSER_POINT = lineAt(AT_BASE);
const CLOSER_LINE = hardlineAt(AT_BASE);
const EMPTY = joint("", { beforeComment: "", afterComment: "", lastLine: CLOSER_LINE, keepsBreak: true });

/** A break point after the opener and before the closer. */
export const OPEN_EDGES: Edges = {
  afterOpener: TIGHT_POINT,
  beforeCloser: joint(CLOSER_POINT, { afterComment: CLOSER_POINT, lastLine: CLOSER_LINE, keepsBreak: true }),
  commaBeforeCloser: joint(lineAt(new Break({ from: "group-indent", flat: "", before: "," })), {
    lastLine: [ifBreak(","), CLOSER_LINE],
    keepsBreak: true,
  }),
  empty: EMPTY,
};

const KEPT_CLOSER = joint("", { afterComment: "", lastLine: CLOSER_LINE, keepsBreak: true });

/** No break points, but the author's line breaks may be kept. */
export const CLOSED_EDGES: Edges = {
  afterOpener: joint("", { beforeComment: "", keepsBreak: true }),
  beforeCloser: KEPT_CLOSER,
  commaBeforeCloser: KEPT_CLOSER,
  empty: EMPTY,
};

const ALIGNED_CLOSER = joint("", { afterComment: "", lastLine: hardline });

/** Only a comment parts an aligned list from its brackets. */
export const ALIGNED_EDGES: Edges = {
  afterOpener: joint("", { beforeComment: "", afterComment: line }),
  beforeCloser: ALIGNED_CLOSER,
  commaBeforeCloser: ALIGNED_CLOSER,
  empty: joint("", { beforeComment: "", afterComment: "" }),
};
