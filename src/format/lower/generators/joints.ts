/** The gaps between the clauses of a generator. */
import { hardlineAt } from "../../../doc/local.js";
import { Break } from "../../../doc/placement.js";
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { breakingJoint, type Joint, joint, jointAfter } from "../joints.js";

export interface ClauseJoints {
  readonly shape: Break;
  /** May break to fit. */
  readonly point: Joint;
  /** Breaks only where a comment or the author does. */
  readonly kept: Joint;
}

const jointsAt = (shape: Break): ClauseJoints => ({
  shape,
  point: breakingJoint(shape),
  kept: joint(" ", { commentLine: hardlineAt(shape), keepsBreak: true }),
});

export const AT_ELEMENT = jointsAt(new Break({ from: "group-column" }));
export const AT_INDENT = jointsAt(new Break());

/** In a generator, `for` ends a macro's arguments by itself. `if` needs the line break for that. */
export const jointBefore = (left: SyntaxNode, keyword: SyntaxNode, usual: Joint): Joint =>
  keyword.kind === Kind.ForKeyword ? usual : jointAfter(left, keyword, usual);
