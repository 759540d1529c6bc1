/** The file, its lines of statements, and docstrings. */
import { concat, hardline } from "../../doc/algebra.js";
import { measure } from "../../doc/local.js";
import { type Doc, widthOf } from "../../doc/node.js";
import { Kind } from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { mustEndFile } from "../../syntax/spelling.js";
import { alignSiblings } from "./alignment/siblings.js";
import { Context } from "./context.js";
import { BEFORE_SEPARATOR, pushGap, pushNewlines } from "./joints.js";
import { lower } from "./lower.js";
import type { Lowering } from "./lowering.js";
import { pushCommentLines, pushDocstringGap, pushStatementGap } from "./statement-gaps.js";

/** A document for each statement. They are made one at a time, so a long file never has all of them in memory. */
export function* lowerToplevel(cx: Lowering, root: SyntaxNode): Generator<Doc, void> {
  const end = lastChild(root);

  alignSiblings(cx, root.children, Context.None);
  for (const child of root.children) {
    const parts: Doc[] = [];
    const isFirst = child === root.children[0];
    // Above the first line there is no code, so one line break less makes a blank line.
    const isAtStart = isFirst && !child.gap.hasComment;
    let newlines = pushCommentLines(cx, parts, child.gap, !isFirst);
    if (isFirst && cx.settings.remove_extra_newlines && parts[0] === hardline && parts[1] === hardline)
      parts.shift();
    // In a file with no code, the first comment keeps its indentation.
    if (isFirst && child === end && child.gap.hasComment)
      parts.splice(
        parts.findIndex((part) => part !== hardline),
        0,
        /( *)#/.exec(child.gap.text)?.[1] ?? "",
      );
    if (child === end) {
      if (cx.settings.whole_file) newlines = cx.source === "" || mustEndFile(root) ? 0 : 1;
    } else if (!isAtStart) {
      newlines ||= 1;
    }
    pushNewlines(
      cx,
      parts,
      isAtStart && cx.settings.remove_extra_newlines ? Math.min(newlines, 1) : newlines,
    );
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
