/** Finds where to go on after a mistake. Brackets cannot be trusted there, so indentation decides. */
import {
  endsBody,
  isClosingBracket,
  isOpeningBracket,
  isOperatorToken,
  isValueToken,
  Kind,
  opensForm,
  opensPhrase,
} from "../kind.js";
import type { SyntaxNode } from "../node.js";
import { startsLine } from "./indentation.js";
import type { Parser } from "./parser.js";

/** A guess from the token before: the `for` of a generator follows a value, and a loop's does not. */
function opensBlock(token: SyntaxNode, before: SyntaxNode | undefined, openBrackets: number): boolean {
  const { kind } = token;
  if (before?.kind === Kind.Colon || before?.kind === Kind.Period) return false;
  if (kind === Kind.ForKeyword || kind === Kind.IfKeyword) {
    if (before?.kind === Kind.ElseKeyword && !startsLine(token)) return false;
    return (
      openBrackets === 0 ||
      before === undefined ||
      !(isValueToken(before.kind) || isClosingBracket(before.kind))
    );
  }
  if (token.text === "type") return before?.text === "abstract" || before?.text === "primitive";
  return opensForm(kind) && !opensPhrase(kind);
}

/** The index of the first token after the failed statement that began at `start`. */
export function findNextStatement(p: Parser, start: number, isInBlock: boolean): number {
  const { tokens } = p;
  const indentation = p.indentation.atIndex(start);
  let openBlocks = 0;
  // Those opened on lines that are not indented further. An `end` on an indented line cannot close them.
  let outerBlocks = 0;
  let openBrackets = 0;
  let openSquareBrackets = 0;
  let isIndented = false;
  for (let i = start; i < tokens.length - 1; i++) {
    const token = tokens[i];
    const { kind } = token;
    const depth = p.indentation.atIndex(i) - indentation;
    const isBodyEnd = endsBody(kind) && (openSquareBrackets === 0 || startsLine(token));
    if (i > start && i >= p.index && depth <= 0) {
      if (isBodyEnd && isInBlock && openBlocks === 0) return i;
      if (startsLine(token) && !isClosingBracket(kind)) {
        const before = tokens[i - 1].kind;
        const isContinuation = i > p.index && (before === Kind.Comma || isOperatorToken(before));
        // Without any indentation, only the keywords tell where a block ends.
        const isInOwnBlock = openBlocks > 0 && depth === 0 && (isBodyEnd || !isIndented);
        if (!isInOwnBlock && !isContinuation) return i;
      }
    }
    if (depth > 0) isIndented = true;
    // It starts a statement, whatever an unclosed bracket made of it.
    const isAligned = startsLine(token) && depth <= 0;
    if (kind === Kind.LeftBracket) openSquareBrackets++;
    if (kind === Kind.RightBracket && openSquareBrackets > 0) openSquareBrackets--;
    if (isOpeningBracket(kind)) openBrackets++;
    else if (isClosingBracket(kind) && openBrackets > 0) openBrackets--;
    else if (kind === Kind.EndKeyword && isBodyEnd && openBlocks > (depth > 0 ? outerBlocks : 0))
      openBlocks--;
    else if (opensBlock(token, i === start || isAligned ? undefined : tokens[i - 1], openBrackets))
      openBlocks++;
    if (depth <= 0) outerBlocks = openBlocks;
  }
  return tokens.length - 1;
}
