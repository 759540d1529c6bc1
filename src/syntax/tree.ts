import type { Diagnostic } from "./diagnostic.js";
import { tokenize } from "./lexer/lexer.js";
import { LimitError, MAX_INPUT_LENGTH } from "./limits.js";
import type { SyntaxNode } from "./node.js";
import { Parser } from "./parser/parser.js";
import { parseToplevel } from "./parser/statements.js";
import { forEachToken } from "./queries.js";

export interface SyntaxTree {
  readonly text: string;
  /** A `Toplevel` node. */
  readonly root: SyntaxNode;
  /** In source order. Empty for valid Julia. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Parses any text. Invalid Julia gives diagnostics; only input beyond the limits throws, a `LimitError`. */
export function parse(text: string): SyntaxTree {
  if (typeof text !== "string") throw new TypeError(`the text must be a string, not ${typeof text}`);
  if (text.length > MAX_INPUT_LENGTH) throw new LimitError("size");
  return reparse(text);
}

/** Parses text that the formatter made, which may be longer than any input. */
export function reparse(text: string): SyntaxTree {
  const { tokens, diagnostics, isCutShort } = tokenize(text);
  const parser = new Parser(text, tokens, diagnostics, isCutShort);
  try {
    const root = parseToplevel(parser);
    return { text, root, diagnostics: diagnostics.sort((a, b) => a.start - b.start) };
  } catch (error) {
    // The limits fit an ordinary stack, but the caller may have left less of it.
    if (error instanceof RangeError) parser.refuseNesting();
    throw error;
  }
}

/** Every token in order. Their `gap.text` and `text`, joined, are the source, valid or not. */
export function tokensOf(tree: SyntaxTree): SyntaxNode[] {
  const tokens: SyntaxNode[] = [];
  forEachToken(tree.root, (token) => tokens.push(token));
  return tokens;
}
