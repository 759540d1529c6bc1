/** Questions about everything inside a node. Nested lists ask them again, so the answers are kept. */
import { isQuotedText, Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import { isEscapedAt, isRaw, isTripleQuoted } from "../../syntax/string-value.js";

/** Nodes of less height are quicker to search again than to remember. */
const REMEMBERED_HEIGHT = 8;

class Search {
  private readonly answers = new Map<SyntaxNode, boolean>();

  constructor(private readonly matches: (node: SyntaxNode) => boolean) {}

  findsIn(node: SyntaxNode): boolean {
    if (node.height === 0) return false;
    if (this.matches(node)) return true;
    if (node.height < REMEMBERED_HEIGHT) return this.findsInChildren(node);
    const answer = this.answers.get(node) ?? this.findsInChildren(node);
    this.answers.set(node, answer);
    return answer;
  }

  private findsInChildren({ children }: SyntaxNode): boolean {
    for (let i = 0; i < children.length; i++) if (this.findsIn(children[i])) return true;
    return false;
  }
}

/** Whether a node is a triple-quoted string or command with more than one line of text. */
export function isMultiLineString(node: SyntaxNode): boolean {
  if (!isQuotedText(node.kind) || !isTripleQuoted(node)) return false;
  return node.children.some((part) => part.kind === Kind.StringText && part.flags & Flag.LineBreakInText);
}

/** A line break after a `\` is no part of a string's value. */
function hasLineBreakInValue(literal: SyntaxNode): boolean {
  return literal.children.some(({ kind, text }) => {
    if (kind !== Kind.StringText) return false;
    let at = text.indexOf("\n");
    while (at >= 0 && !isRaw(literal) && isEscapedAt(text, at)) at = text.indexOf("\n", at + 1);
    return at >= 0;
  });
}

function hasOrGetsLineBreak(node: SyntaxNode): boolean {
  if (node.flags & Flag.LineBreak) return true;
  if (node.kind === Kind.Block) return node.children.length > 0;
  return isMultiLineString(node) && hasLineBreakInValue(node);
}

export class Searches {
  private readonly lineBreaks = new Search(hasOrGetsLineBreak);
  private readonly spacedMacros = new Search((node) => node.kind === Kind.MacroCall);
  /** The end of the last list that was on one line, as all lists inside it then are. */
  private oneLineUntil = 0;

  /** Whether a node spans lines once it is formatted. */
  isMultiLine(node: SyntaxNode): boolean {
    return this.lineBreaks.findsIn(node);
  }

  /** The same for what follows the opening bracket at index `open`. Ask in source order. */
  isMultiLineList(parts: readonly SyntaxNode[], open: number): boolean {
    if (parts[open].start < this.oneLineUntil) return false;
    for (let i = open + 1; i < parts.length; i++) {
      if (parts[i].gap.newlines > 0 || this.isMultiLine(parts[i])) return true;
    }
    this.oneLineUntil = parts[parts.length - 1].end;
    return false;
  }

  /** Whether there is a macro call without parentheses. */
  hasSpacedMacro(node: SyntaxNode): boolean {
    return this.spacedMacros.findsIn(node);
  }
}
