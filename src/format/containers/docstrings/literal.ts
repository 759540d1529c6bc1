/** The new spelling of one docstring. It stays at its indentation, and the layout moves it later. */
import type { Settings } from "../../../styles/settings.js";
import { Kind } from "../../../syntax/kind.js";
import { Flag, lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { commonIndentation, isTripleQuoted } from "../../../syntax/string-value.js";
import { sourceColumn } from "../../source-columns.js";
import { areSameLines, isBlank, trimStart, withoutTrailingBlanks } from "../markdown/block.js";
import type { CodeFormatter } from "../container.js";
import { formatInPlace } from "../markdown/in-place.js";
import { rewriteMarkdown } from "../markdown/rewrite.js";
import { throughEscapes } from "./escapes.js";

const interpolationsOf = (literal: SyntaxNode): SyntaxNode[] =>
  literal.children.filter((part) => part.kind === Kind.Interpolation);

const spansLines = ({ flags }: SyntaxNode): boolean => (flags & Flag.SpansLines) !== 0;

const linesOf = (source: string, literal: SyntaxNode): string[] =>
  source.slice(literal.children[0].end, lastChild(literal).start).split("\n");

const dedent = (lines: readonly string[], width: number): string[] =>
  lines.map((line, i) => (i === 0 ? line : line.slice(width)));

const indent = (lines: readonly string[], indentation: string): string[] =>
  lines.map((line, i) => (i === 0 || (line === "" && i < lines.length - 1) ? line : indentation + line));

/** In a `"…"` docstring, indentation up to its own column is taken as layout, as it is in a `"""` one. */
function indentationOf(literal: SyntaxNode, lines: readonly string[], column: number): number {
  if (isTripleQuoted(literal)) return commonIndentation(literal).length;
  return lines.reduce(
    (least, line, i) =>
      i === 0 || isBlank(line) ? least : Math.min(least, line.length - trimStart(line).length),
    column,
  );
}

/** Julia joins a line that ends in `\` to the next one, so that one must start as it did. */
const joinedWords = (text: string): string =>
  Array.from(text.matchAll(/\\\n[ \t]*(?=(\S*))|\\[^]/g), (match) => match[1]?.concat(" ") ?? "").join("");

function keepsCode(source: string, literal: SyntaxNode, text: string): boolean {
  let at = 0;
  for (const { start, end } of interpolationsOf(literal)) {
    at = text.indexOf(source.slice(start, end), at);
    if (at < 0) return false;
    at += end - start;
  }
  return true;
}

/** Only the code changes. Runic takes only a `"""` docstring without interpolation. */
export function formatCodeIn(source: string, literal: SyntaxNode, formatter: CodeFormatter): string | null {
  const isTriple = isTripleQuoted(literal);
  const interpolations = interpolationsOf(literal);
  if (formatter.followsRunic ? !isTriple || interpolations.length > 0 : interpolations.some(spansLines))
    return null;
  const lines = linesOf(source, literal);
  const formatted = formatInPlace(
    lines,
    throughEscapes(formatter, isTriple),
    isTriple ? commonIndentation(literal) : "",
  );
  // A quote at the very end would run into the closing ones.
  if (areSameLines(formatted, lines) || formatted.at(-1)?.endsWith('"')) return null;
  const quotes = literal.children[0].text;
  return quotes + formatted.join("\n") + quotes;
}

/** JuliaFormatter's way: the text is written out again as Markdown. */
export function rewriteDocstring(
  source: string,
  literal: SyntaxNode,
  settings: Settings,
  formatter: CodeFormatter,
): string | null {
  if (
    interpolationsOf(literal).some((code) => spansLines(code) || settings.quirks.skipsInterpolatedDocstrings)
  )
    return null;
  const isTriple = isTripleQuoted(literal) || settings.enforce_triplequoted_docstrings;
  const column = sourceColumn(source, literal.start);
  const written = linesOf(source, literal);
  const width = indentationOf(literal, written, column);
  const lines = dedent(written, width);
  if (lines.length > 1 && isBlank(lines[0])) lines.shift();
  const body = rewriteMarkdown(
    withoutTrailingBlanks(lines),
    "docstring",
    settings,
    throughEscapes(formatter, isTriple),
  );
  const text = body.join("\n");
  if (
    !keepsCode(source, literal, text) ||
    joinedWords(isTriple ? `${text}\n` : text) !== joinedWords(lines.join("\n"))
  )
    return null;
  if (!isTriple) return `"${indent(body, " ".repeat(width)).join("\n")}"`;
  return `"""${indent(["", ...body, ""], " ".repeat(column)).join("\n")}"""`;
}
