/** The file, its lines of statements, and docstrings. */
import { concat, hardline } from "../../doc/algebra.js";
import { measure, verbatim } from "../../doc/local.js";
import { type Doc, widthOf } from "../../doc/node.js";
import type { Gap } from "../../syntax/gap.js";
import { Kind } from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { mustEndFile } from "../../syntax/spelling.js";
import { alignSiblings } from "./alignment/siblings.js";
import { Context } from "./context.js";
import { BEFORE_SEPARATOR, pushGap, pushNewlines } from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { pushCommentLines, pushDocstringGap, pushStatementGap } from "./statement-gaps.js";

/** Above the first line there is no code, so one line break less makes a blank line there. */
function pushStart(cx: Lowering, parts: Doc[], gap: Gap): number {
  const newlines = pushCommentLines(cx, parts, gap, "start");
  if (!cx.settings.remove_extra_newlines) return newlines;
  if (parts[0] === hardline && parts[1] === hardline) parts.shift();
  return gap.hasComment ? newlines : Math.min(newlines, 1);
}

/** In a file with no code, the first comment keeps its indentation. Version 1 leaves all of it alone. */
function lowerWithoutCode(cx: Lowering, { gap }: SyntaxNode): Doc {
  if (gap.hasComment && cx.quirks.hasTheOlderParser) return verbatim(cx.source);
  const parts: Doc[] = [];
  const newlines = pushStart(cx, parts, gap);
  const firstComment = parts.findIndex((part) => part !== hardline);
  if (firstComment >= 0) parts.splice(firstComment, 0, /( *)#/.exec(gap.text)?.[1] ?? "");
  pushNewlines(cx, parts, cx.settings.whole_file ? Number(cx.source !== "") : newlines);
  return parts;
}

/** Version 1 moves a `;` on a line of its own up to its statement. */
const isStraySemicolon = ({ quirks }: Lowering, { kind, gap, children }: SyntaxNode): boolean =>
  quirks.hasTheOlderParser &&
  kind === Kind.Statements &&
  children.length === 1 &&
  children[0].kind === Kind.Semicolon &&
  !gap.hasComment;

/** A document for each statement. They are made one at a time, so a long file never has all of them in memory. */
export function* lowerToplevel(cx: Lowering, root: SyntaxNode): Generator<Doc, void> {
  const end = lastChild(root);
  if (root.children.length === 1) return yield lowerWithoutCode(cx, end);
  alignSiblings(cx, root.children, Context.None);
  for (const child of root.children) {
    const parts: Doc[] = [];
    const isFirst = child === root.children[0];
    let newlines = isFirst ? pushStart(cx, parts, child.gap) : pushCommentLines(cx, parts, child.gap, "code");
    if (child === end) {
      if (cx.settings.whole_file) newlines = mustEndFile(root) ? 0 : 1;
    } else if (!isFirst || child.gap.hasComment) {
      newlines = isStraySemicolon(cx, child) ? 0 : newlines || 1;
    }
    pushNewlines(cx, parts, newlines);
    parts.push(lower(cx, child, Context.Unindented));
    yield parts;
  }
}

/** At top level `;` hides a value in the REPL, so it stays. */
export function lowerStatementLine(cx: Lowering, { children }: SyntaxNode, context: number): Doc {
  const parts = [lower(cx, children[0], context)];
  for (const child of children.slice(1)) {
    if (child.kind === Kind.Semicolon) {
      pushGap(cx, parts, child.gap, BEFORE_SEPARATOR);
    } else {
      pushStatementGap(cx, parts, child.gap);
      parts.push(hardline);
    }
    parts.push(lower(cx, child, context));
  }
  if (cx.quirks.statementLinesEndInASemicolon && children[children.length - 1].kind !== Kind.Semicolon)
    parts.push(";");
  return concat(parts);
}

export function lowerDocumented(
  cx: Lowering,
  { children: [string, documented] }: SyntaxNode,
  context: number,
): Doc {
  const parts = [lower(cx, string, context)];
  const body = lower(cx, documented, context);
  pushDocstringGap(cx, parts, documented.gap);
  parts.push(body);
  return measure(Math.max(widthOf(parts[0]), widthOf(body)), parts);
}
