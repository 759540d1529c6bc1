/** String literals are copied. One that spans lines moves as a rigid shape, as far as that keeps its value. */
import { text } from "../../doc/algebra.js";
import { hardlineAt, measure, verbatim, within } from "../../doc/local.js";
import type { Doc } from "../../doc/node.js";
import { Break, Scope } from "../../doc/placement.js";

import { isQuotedText, Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import {
  commonIndentation,
  indentationEnd,
  isEscapedAt,
  isRaw,
  isTripleQuoted,
} from "../../syntax/string-value.js";
import { Context } from "./context.js";
import { codePointCount, widthOfText } from "./earlier/widths.js";
import type { Lowering } from "./lowering.js";

/** Unlike code, the lines of a string follow its opening quote wherever a hug moves that. */
const FROM_QUOTE = Scope.always({ from: "moving-column" });

/** Where the lines start whose indentation is no part of the value. */
function movableLineStarts(source: string, literal: SyntaxNode): number[] {
  const starts: number[] = [];
  for (const part of literal.children) {
    const isText = part.kind === Kind.StringText;
    // Code in `$( )` may move, unless strings or comments in it span lines too.
    if (!isText && part.flags & (Flag.LineBreakInText | Flag.Comment)) continue;
    const spelling = isText ? part.text : source.slice(part.start, part.end);
    for (let at = spelling.indexOf("\n"); at >= 0; at = spelling.indexOf("\n", at + 1)) {
      const start = part.start + at + 1;
      if (!isText || isTripleQuoted(literal) || (!isRaw(literal) && isEscapedAt(source, start - 1)))
        starts.push(start);
    }
  }
  return starts;
}

function multilineWidth(cx: Lowering, spelling: string, column: number): number {
  const lines = spelling.split("\n");
  let width = widthOfText(cx, lines[0]);
  if (cx.settings.v2_stable_multiline_strings) return width;
  for (let i = 1; i < lines.length; i++) width = Math.max(width, widthOfText(cx, lines[i]) - column);
  return width;
}

function lowerMultiline(cx: Lowering, node: SyntaxNode, spelling: string): Doc {
  const { source } = cx;
  const literal = isQuotedText(node.kind) ? node : node.children[1];
  // A tab before the quote has no width, although one in the indentation of later lines has.
  const column = widthOfText(cx, source.slice(source.lastIndexOf("\n", node.start) + 1, node.start));
  const width = multilineWidth(cx, spelling, column);
  const starts = spelling.includes("\r") ? [] : movableLineStarts(source, literal);
  // A `\` alone in the first column does not count towards the indentation, but would anywhere else.
  if (starts.length === 0 || (isTripleQuoted(literal) && spelling.includes("\n\\\n")))
    return verbatim(spelling, width);

  let visible = Infinity;
  for (const start of starts) {
    const end = indentationEnd(source, start);
    // A line after `\` does not count towards the indentation.
    const isContinued = isTripleQuoted(literal) && !isRaw(literal) && isEscapedAt(source, start - 1);
    if (source[end] !== "\n" && !isContinued) visible = Math.min(visible, end - start);
  }
  const common = isTripleQuoted(literal) ? commonIndentation(literal).length : Math.min(visible, column);
  // A line of spaces that alone sets the indentation would stop counting if it reached the first column.
  const isSetByBlankLine = (start: number): boolean => source[start + common] === "\n";
  if (isTripleQuoted(literal) && common > 0 && common < visible && starts.some(isSetByBlankLine))
    return verbatim(spelling, width);
  const newlineTo = (indentation: number): Doc =>
    hardlineAt(new Break({ flat: "", by: indentation - column }));
  const newline = newlineTo(common);
  const parts: Doc[] = [verbatim(source.slice(node.start, starts[0] - 1))];
  starts.forEach((start, i) => {
    const end = i + 1 < starts.length ? starts[i + 1] - 1 : node.end;
    const indentation = Math.min(common, indentationEnd(source, start) - start);
    const rest = source.slice(start + indentation, end);
    // Only a line after `\` can have text left of the common indentation, and it keeps its offset.
    parts.push(indentation < common && rest !== "" ? newlineTo(indentation) : newline);
    // A line of spaces may be emptied, unless it alone sets the common indentation.
    parts.push(rest === "" && (end === start || common >= visible) ? "" : verbatim(rest));
  });
  return measure(width, within(FROM_QUOTE, parts));
}

export function lowerString(cx: Lowering, node: SyntaxNode, context: number): Doc {
  const spelling = cx.source.slice(node.start, node.end);
  if ((node.flags & Flag.SpansLines) === 0)
    return cx.quirks.countsCodePoints ? text(spelling, codePointCount(spelling)) : text(spelling);
  // Most docstrings stay in the first column, where nothing depends on their width.
  const staysPut = context & Context.Unindented && (node.start === 0 || cx.source[node.start - 1] === "\n");
  return staysPut ? verbatim(spelling, 0) : lowerMultiline(cx, node, spelling);
}
