/** Every comment must survive, with its text and in its order, unless it moves with a sorted import. */
import type { Settings } from "../../styles/settings.js";
import { commentEnd } from "../../syntax/gap.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import type { Region } from "../../syntax/regions.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { isRunic } from "./allowance.js";
import type { Comparison } from "./comparison.js";

interface Comment {
  readonly start: number;
  readonly text: string;
}

function addCommentsBefore({ gap: { text }, start }: SyntaxNode, comments: Comment[]): void {
  for (let at = text.indexOf("#"); at >= 0;) {
    const end = commentEnd(text, at);
    comments.push({ start: start - text.length + at, text: text.slice(at, end) });
    at = text.indexOf("#", end);
  }
}

function addCommentsInside({ children }: SyntaxNode, comments: Comment[]): void {
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    // A first child's gap is also its parent's.
    if (i > 0 && child.gap.hasComment) addCommentsBefore(child, comments);
    if (child.flags & Flag.Comment) addCommentsInside(child, comments);
  }
}

/** Without the spaces that may change: Runic trims comments, and JuliaFormatter 1 indents the lines of a `#= =#`. */
function commentsOf({ root }: SyntaxTree, settings: Settings): Comment[] {
  const comments: Comment[] = [];
  addCommentsBefore(root, comments);
  addCommentsInside(root, comments);
  if (isRunic(settings)) return comments.map(({ start, text }) => ({ start, text: text.trimEnd() }));
  if (!settings.quirks.movesBlockComments) return comments;
  return comments.map(({ start, text }) => ({ start, text: text.replace(/\n[ \t]+/g, "\n") }));
}

const shuffledRegions = new WeakMap<Comparison, Region[]>();

/** Lets the comments in a region of the input change places among themselves. */
export function allowShuffledComments(c: Comparison, region: Region): void {
  if (!shuffledRegions.has(c)) shuffledRegions.set(c, []);
  shuffledRegions.get(c)?.push(region);
}

/** Puts the comments of each such region, and those that took their places, in one order. */
function sortShuffled(regions: readonly Region[], olds: Comment[], news: Comment[]): void {
  const byText = (a: Comment, b: Comment): number => (a.text < b.text ? -1 : a.text > b.text ? 1 : 0);
  let to = 0;
  for (const { start, end } of regions) {
    while (olds[to]?.start < start) to++;
    const from = to;
    while (olds[to]?.start < end) to++;
    for (const comments of [olds, news]) {
      comments
        .slice(from, to)
        .sort(byText)
        .forEach((comment, i) => (comments[from + i] = comment));
    }
  }
}

/** For two trees without diagnostics. */
export function compareComments(c: Comparison): void {
  const olds = commentsOf(c.input, c.settings);
  const news = commentsOf(c.output, c.settings);
  sortShuffled(shuffledRegions.get(c) ?? [], olds, news);
  for (const [i, { start, text }] of olds.entries()) {
    if (news[i]?.text !== text) c.fail(start, "lose, move or change this comment");
  }
  if (news.length > olds.length) c.fail(olds.at(-1)?.start ?? 0, "add a comment after this place");
}
