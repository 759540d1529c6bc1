/** Prints the gap between two parts of an expression, with any comments in it. */
import { hardline, line, softline } from "../../doc/algebra.js";
import { type Breaking, hardlineAt, lineAt, verbatim } from "../../doc/local.js";
import { type Doc, DocNode, isLine } from "../../doc/node.js";
import { Break } from "../../doc/placement.js";
import { type Gap, type Trivia, triviaOf } from "../../syntax/gap.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { isOpenEnded } from "../../syntax/queries.js";
import { triviaAsReadEarlier } from "./earlier/comments.js";
import type { Lowering } from "./lowering.js";

/** What to print in one kind of gap. A `#= =#` comment is like a token, which cuts the gap in two. */
export interface Joint {
  /** For a gap with no comment and no kept line break. */
  readonly plain: Doc;
  /** On each side of a `#= =#` comment. */
  readonly beforeComment: Doc;
  readonly afterComment: Doc;
  /** The line break before a comment line. */
  readonly commentLine: Doc;
  /** The line break before the next token, where a comment or the source asks for one. */
  readonly lastLine: Doc;
  /** Whether `join_lines_based_on_source` keeps a line break before a `#= =#` comment. */
  readonly keepsBreak: boolean;
  /** The same before the next token. */
  readonly keepsLastBreak: boolean;
}

export function joint(plain: Doc, rest: Partial<Omit<Joint, "plain" | "keepsLastBreak">> = {}): Joint {
  const commentLine = rest.commentLine ?? hardline;
  return {
    plain,
    beforeComment: rest.beforeComment ?? " ",
    afterComment: rest.afterComment ?? " ",
    commentLine,
    lastLine: rest.lastLine ?? commentLine,
    keepsBreak: rest.keepsBreak ?? false,
    keepsLastBreak: rest.keepsBreak ?? false,
  };
}

/** A break point at which lines start as `shape` says. */
export function breakingJoint(shape: Break): Joint {
  const point = lineAt(shape);
  return joint(point, {
    beforeComment: point,
    afterComment: point,
    commentLine: hardlineAt(shape),
    keepsBreak: true,
  });
}

const AFTER_SPACE = hardlineAt(new Break({ endWidth: 1 }));

// A `KEPT_` joint and a point keep the author's line break where the style does. A point may also break to fit.
export const TIGHT = joint("");
export const SPACE = joint(" ");
export const KEPT_TIGHT = joint("", { keepsBreak: true });
export const KEPT_SPACE = joint(" ", { keepsBreak: true });
export const BEFORE_SEPARATOR = joint("", { afterComment: "" });
/** After a separator. A hug counts the space there even if the author's line break takes its place. */
export const POINT: Joint = {
  ...breakingJoint(new Break()),
  commentLine: AFTER_SPACE,
  lastLine: AFTER_SPACE,
};
export const TIGHT_POINT = joint(softline, { beforeComment: softline, afterComment: line, keepsBreak: true });

/** A `#` comment has no width, so it never makes a line overflow. After code it keeps its distance. */
export function lineComment(comment: Trivia, spaceBefore?: Trivia): Doc {
  const spaces = spaceBefore?.type === "space" ? spaceBefore.text.replace(/[^ ]/g, "") : "";
  return verbatim(spaces + comment.text, 0);
}

/** A break point that is not taken. */
export const flattened = (part: Doc): Doc => (isLine(part) ? part.text : part);

/** Whether `lineComment` made it: nothing else has text but no width. */
export const isLineComment = (doc: Doc): boolean =>
  doc instanceof DocNode && doc.width === 0 && doc.text !== "";

/** Pushes line breaks, of which `last` is the last. `remove_extra_newlines` allows two. */
export function pushNewlines(cx: Lowering, parts: Doc[], count: number, last: Doc = hardline): void {
  const kept = cx.settings.remove_extra_newlines && count > 2 ? 2 : count;
  for (let i = 1; i <= kept; i++) parts.push(i === kept ? last : hardline);
}

/** A stretch of a gap with no `#= =#` in it. Blank lines survive only beside comment lines. */
function pushStretch(
  cx: Lowering,
  parts: Doc[],
  stretch: readonly Trivia[],
  joint: Joint,
  plain: Doc,
  before: "comment" | "token",
): void {
  const isLast = before === "token";
  const lastLine = isLast ? joint.lastLine : joint.commentLine;
  const keepsBreak = cx.keepsBreaks && (isLast ? joint.keepsLastBreak : joint.keepsBreak);
  const firstNewline = stretch.findIndex((piece) => piece.type === "newline");
  if (!stretch.some((piece) => piece.type === "line-comment")) {
    parts.push(firstNewline >= 0 && keepsBreak ? lastLine : plain);
    return;
  }
  let newlines = 0;
  let hasCommentLine = false;
  stretch.forEach((piece, i) => {
    if (piece.type === "newline") newlines++;
    if (piece.type !== "line-comment") return;
    if (i < firstNewline) return void parts.push(lineComment(piece, stretch[i - 1]));
    pushNewlines(cx, parts, newlines, joint.commentLine);
    parts.push(lineComment(piece));
    newlines = 0;
    hasCommentLine = true;
  });
  pushNewlines(cx, parts, hasCommentLine ? newlines : 1, lastLine);
}

function pushComments(cx: Lowering, parts: Doc[], gap: Gap, joint: Joint): void {
  let stretch: Trivia[] = [];
  let isFirst = true;
  for (const piece of cx.quirks.movesBlockComments ? triviaAsReadEarlier(gap) : triviaOf(gap)) {
    if (piece.type !== "block-comment") {
      stretch.push(piece);
      continue;
    }
    pushStretch(cx, parts, stretch, joint, isFirst ? joint.beforeComment : " ", "comment");
    parts.push(verbatim(piece.text));
    stretch = [];
    isFirst = false;
  }
  pushStretch(cx, parts, stretch, joint, isFirst ? joint.plain : joint.afterComment, "token");
}

export function pushGap(cx: Lowering, parts: Doc[], gap: Gap, joint: Joint): void {
  if (gap.hasComment) pushComments(cx, parts, gap, joint);
  else if (gap.newlines > 0 && joint.keepsLastBreak && cx.keepsBreaks) parts.push(joint.lastLine);
  else if (joint.plain !== "") parts.push(joint.plain);
}

/** Where blank lines are kept although no comment is near: prints them and returns true. */
export function pushBlankLines(cx: Lowering, parts: Doc[], gap: Gap, joint: Joint): boolean {
  if (gap.newlines < 2 || gap.hasComment) return false;
  pushNewlines(cx, parts, gap.newlines, joint.lastLine);
  return true;
}

/** Whether a gap in a list loses its line break along with its blank lines. */
export const isDroppedBlank = ({ quirks }: Lowering, gap: Gap): boolean =>
  gap.newlines > 1 && quirks.blankLinesInListsGo && !gap.hasComment;

export function gapDoc(cx: Lowering, gap: Gap, joint: Joint): Doc {
  if (!gap.hasComment && gap.newlines === 0) return joint.plain;
  const parts: Doc[] = [];
  pushGap(cx, parts, gap, joint);
  return parts.length === 0 ? "" : parts.length === 1 ? parts[0] : parts;
}

/** The same joint, with a line break that must stay: joining `(@m a⏎ + b)` would give `+ b` to the macro. */
export const unjoinable = (base: Joint): Joint => ({
  ...base,
  plain: base.lastLine,
  afterComment: base.lastLine,
});

/** The joint before an operator or separator that follows `left`. */
export function jointAfter(left: SyntaxNode, token: SyntaxNode, usual: Joint): Joint {
  return token.gap.newlines > 0 && isOpenEnded(left) ? unjoinable(usual) : usual;
}

/** A comment forces its construct, and any operator around it. A kept line break affects only its own. */
export function breakingOf(isForced: boolean, hasKeptBreak: boolean): Breaking {
  return isForced ? "always" : hasKeptBreak ? "kept" : "fit";
}
