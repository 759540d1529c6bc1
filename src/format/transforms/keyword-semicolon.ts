import type { Settings } from "../../styles/settings.js";
import { joinGaps, SPACE_GAP } from "../../syntax/gap.js";
import { Kind } from "../../syntax/kind.js";
import { branch, Flag, lastChild, type SyntaxNode } from "../../syntax/node.js";
import { isOpenEnded, isPlainAssignment, isShortDefinition } from "../../syntax/queries.js";
import { token, withGap } from "./build.js";

const isKeywordArgument = (item: SyntaxNode): boolean => isPlainAssignment(item) && !isShortDefinition(item);

/** `separate_kwargs_with_semicolon`: `f(a, k = 1)` becomes `f(a; k = 1)`. */
export function separateKeywords(call: SyntaxNode, { layout, quirks }: Settings): SyntaxNode {
  const { children } = call;
  const first = children.findIndex(isKeywordArgument);
  // `-(a; k = 1)` would negate a block.
  if (first < 0 || children[0].flags & Flag.Unary) return call;
  const keywords = children.slice(first, -1);
  const parameters = keywords[keywords.length - 1].kind === Kind.Parameters ? keywords.pop() : undefined;
  // After the `;`, the `x` of `f(k = 1, x)` would be a keyword.
  if (!keywords.every((item) => item.kind === Kind.Comma || isKeywordArgument(item))) return call;
  // In `f(k = @m a; j)` the macro would take a comma.
  if (parameters && isOpenEnded(keywords[keywords.length - 1])) return call;
  if (parameters) {
    const [semicolon, ...rest] = parameters.children;
    const comma = keywords[keywords.length - 1].kind === Kind.Comma ? keywords.pop() : undefined;
    const gap = comma ? joinGaps(comma.gap, semicolon.gap) : semicolon.gap;
    if (rest.length > 0 || gap.hasComment) keywords.push(token(Kind.Comma, ",", semicolon, gap));
    for (const item of rest) keywords.push(item);
  }
  // Where a comma after the `;` would stay, one that was written before there was a `;` still goes.
  const last = keywords[keywords.length - 1];
  if (quirks.keywordsKeepTheirComma && !parameters && last.kind === Kind.Comma && !last.gap.hasComment)
    keywords.pop();
  const head = children.slice(0, first);
  const comma = head[first - 1].kind === Kind.Comma ? head.pop() : undefined;
  const { gap } = keywords[0];
  // After the opener of an aligned list no line breaks, unless for a comment, which the `;` then follows.
  const isAligned = !comma && layout.lists === "aligned";
  const followsComment = isAligned && gap.hasLineComment;
  if (followsComment || (isAligned && !gap.hasComment)) keywords[0] = withGap(keywords[0], SPACE_GAP);
  else if (!comma && gap.text.startsWith("#")) keywords[0] = withGap(keywords[0], joinGaps(SPACE_GAP, gap));
  const semicolon = token(Kind.Semicolon, ";", keywords[0], followsComment ? gap : comma?.gap);
  return branch(call.kind, [...head, branch(Kind.Parameters, [semicolon, ...keywords]), lastChild(call)]);
}
