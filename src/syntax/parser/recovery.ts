/** Finds where to go on after a mistake. Brackets cannot be trusted there, so indentation decides. */
import { endsBody, isClosingBracket, isOpeningBracket, isOperatorToken, Kind } from "../kind.js";
import type { SyntaxNode } from "../node.js";
import type { Parser } from "./parser.js";

const startsLine = (token: SyntaxNode): boolean => token.gap.newlines > 0;

function indentationOf({ gap: { text } }: SyntaxNode): number {
  return text.length - text.lastIndexOf("\n") - 1;
}

function lineIndentation(tokens: readonly SyntaxNode[], index: number): number {
  while (index > 0 && !startsLine(tokens[index])) index--;
  return indentationOf(tokens[index]);
}

/** A guess from the token before: the `for` of a generator follows a value, and a loop's does not. */
function opensBlock(token: SyntaxNode, before: SyntaxNode | undefined, openBrackets: number): boolean {
  const { kind } = token;
  if (before?.kind === Kind.Colon || before?.kind === Kind.Period) return false;
  if (kind === Kind.ForKeyword || kind === Kind.IfKeyword) {
    if (before?.kind === Kind.ElseKeyword && !startsLine(token)) return false;
    return (
      openBrackets === 0 ||
      before === undefined ||
      !(before.kind <= Kind.Unsigned || isClosingBracket(before.kind))
    );
  }
  if (token.text === "type") return before?.text === "abstract" || before?.text === "primitive";
  return (kind >= Kind.BeginKeyword && kind <= Kind.ModuleKeyword) || kind === Kind.DoKeyword;
}

/** The index of the first token after the failed statement that began at `start`. */
export function findNextStatement(p: Parser, start: number, isInBlock: boolean): number {
  const { tokens } = p;
  const indentation = lineIndentation(tokens, start);
  let openBlocks = 0;
  let openBrackets = 0;
  let openSquareBrackets = 0;
  let isIndented = false;
  for (let i = start; i < tokens.length - 1; i++) {
    const token = tokens[i];
    const { kind } = token;
    const isBodyEnd = endsBody(kind) && (openSquareBrackets === 0 || startsLine(token));
    if (i > start && i >= p.index) {
      if (isBodyEnd && isInBlock && openBlocks === 0) return i;
      if (startsLine(token) && indentationOf(token) <= indentation && !isClosingBracket(kind)) {
        const before = tokens[i - 1].kind;
        const isContinuation = i > p.index && (before === Kind.Comma || isOperatorToken(before));
        // Without any indentation, only the keywords tell where a block ends.
        const isInOwnBlock =
          openBlocks > 0 && indentationOf(token) === indentation && (isBodyEnd || !isIndented);
        if (!isInOwnBlock && !isContinuation) return i;
      }
    }
    if (i > start && startsLine(token) && indentationOf(token) > indentation) isIndented = true;
    if (kind === Kind.LeftBracket) openSquareBrackets++;
    if (kind === Kind.RightBracket && openSquareBrackets > 0) openSquareBrackets--;
    if (isOpeningBracket(kind)) openBrackets++;
    else if (isClosingBracket(kind) && openBrackets > 0) openBrackets--;
    else if (kind === Kind.EndKeyword && isBodyEnd && openBlocks > 0) openBlocks--;
    else if (opensBlock(token, i > start ? tokens[i - 1] : undefined, openBrackets)) openBlocks++;
  }
  return tokens.length - 1;
}
