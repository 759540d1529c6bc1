/** Strings and commands. Triple-quoted ones move to the indentation of the code, which keeps their value. */
import { isQuotedText, Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { commonIndentation, indentationEnd, isEscapedAt, isRaw } from "../../syntax/string-value.js";
import { lower } from "./expressions.js";
import { isMultiLineString } from "./searches.js";
import { Line, type Walk } from "./walk.js";

/** The `String` or `Command` that a node is, with or without a prefix or suffix. */
export function literalOf(node: SyntaxNode): SyntaxNode | null {
  if (node.kind === Kind.StringMacro) return node.children[1];
  if (node.kind === Kind.Juxtaposition && node.children[0].kind === Kind.Command) return node.children[0];
  return isQuotedText(node.kind) ? node : null;
}

/** `isJoined` holds after a `\` at the end of a line, where Julia drops all of the indentation. */
type LineVisitor = (start: number, indentEnd: number, isJoined: boolean) => void;

/** Visits the lines that start in a piece of a literal's text, except the empty ones. */
function forEachLine(source: string, literal: SyntaxNode, piece: SyntaxNode, visit: LineVisitor): void {
  const { text, start: offset } = piece;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    const start = offset + at + 1;
    if (source[start] === "\n") continue;
    visit(start, indentationEnd(source, start), isEscapedAt(text, at) && !isRaw(literal));
  }
}

function sharedPrefix(shared: string | null, source: string, start: number, end: number): string {
  if (shared === null) return source.slice(start, end);
  let length = 0;
  while (length < shared.length && start + length < end && source[start + length] === shared[length])
    length++;
  return shared.slice(0, length);
}

/** The indentation that Julia removes from every line, or null if the lines cannot be moved safely. */
function movableIndentation(source: string, literal: SyntaxNode): string | null {
  let ofAll: string | null = null;
  let ofVisible: string | null = null;
  for (const piece of literal.children) {
    if (piece.kind !== Kind.StringText) continue;
    // A lone CR ends a line too.
    if (piece.text.includes("\r")) return null;
    forEachLine(source, literal, piece, (start, indentEnd, isJoined) => {
      if (isJoined) return;
      ofAll = sharedPrefix(ofAll, source, start, indentEnd);
      if (source[indentEnd] !== "\n") ofVisible = sharedPrefix(ofVisible, source, start, indentEnd);
    });
  }
  // A `\` alone in the first column has no say in the indentation, but would have once it is moved.
  if ((ofAll ?? "") !== commonIndentation(literal)) return null;
  // A line of only spaces would be emptied, and if it alone is the least indented, that changes the value.
  return ofAll === ofVisible ? (ofAll ?? "") : null;
}

function moveLines(walk: Walk, literal: SyntaxNode, piece: SyntaxNode, common: string, spaces: string): void {
  const { editor } = walk;
  const { source } = editor;
  forEachLine(source, literal, piece, (start, indentEnd, isJoined) => {
    const end = isJoined ? indentEnd : start + common.length;
    const wanted = source[end] === "\n" ? "" : spaces;
    if (end - start !== wanted.length || !source.startsWith(wanted, start))
      editor.replace(start, end, wanted);
  });
}

/** `node` must have a literal. A number as a suffix is text to the macro, and stays. */
export function lowerString(walk: Walk, node: SyntaxNode, line = Line.Level): void {
  const literal = literalOf(node) as SyntaxNode;
  if (node.kind === Kind.StringMacro) lower(walk, node.children[0]);
  const common = isMultiLineString(literal) ? movableIndentation(walk.editor.source, literal) : null;
  // In `"""…""", b` the first string comes before any continuation.
  const isFirst = node.start === walk.continuedFrom && line === Line.Level;
  const spaces = common === null ? "" : " ".repeat(isFirst ? walk.hardIndent : walk.indent(line));
  for (const piece of literal.children) {
    if (piece.kind === Kind.Interpolation) lower(walk, piece);
    else if (piece.kind === Kind.StringText && common !== null)
      moveLines(walk, literal, piece, common, spaces);
  }
  if (node.kind === Kind.Juxtaposition) for (const factor of node.children.slice(1)) lower(walk, factor);
}
