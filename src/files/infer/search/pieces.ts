/** Cuts files into short runs of statements, so that a candidate can be tried on just the code that is in doubt. */
import { scriptContainerOf } from "../../../format/containers/scripts.js";
import { Kind } from "../../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { parse } from "../../../syntax/tree.js";

const PIECE_LENGTH = 600;
/** A longer statement is cut inside, if it is a module or a block such as a test set. */
const LONG_STATEMENT = 3000;

/** A marker holds across any cut. */
const HAS_MARKER = /#!?\s*(?:format|runic)\s*:/;
const BLANK_LINE = /\n[ \t\r]*\n/;

const lineStart = (text: string, offset: number): number => text.lastIndexOf("\n", offset - 1) + 1;

/** The `module` or `begin` that a statement is, or ends in. */
function blockOf(statement: SyntaxNode): SyntaxNode | undefined {
  if (statement.kind === Kind.Doc || statement.kind === Kind.MacroCall) return blockOf(lastChild(statement));
  return statement.kind === Kind.Module || statement.kind === Kind.Begin ? statement : undefined;
}

class Cutter {
  readonly pieces: string[] = [];
  private readonly newline: string;

  constructor(private readonly text: string) {
    this.newline = text.includes("\r\n") ? "\r\n" : "\n";
  }

  /** `opening` and `closing` put a piece back at its depth. */
  cut(statements: readonly SyntaxNode[], opening: string, closing: string): void {
    const { text } = this;
    let start: number | undefined;
    statements.forEach((statement, index) => {
      const next = statements.at(index + 1);
      const endsLine = !next || next.gap.newlines > 0;
      const startsLine = index === 0 || statement.gap.newlines > 0;
      if (startsLine && endsLine && this.cutInside(statement, opening, closing)) {
        if (start !== undefined) this.add(opening, text.slice(start, statements[index - 1].end), closing);
        start = undefined;
        return;
      }
      start ??= lineStart(text, statement.start);
      // Alignment runs on up to a blank line.
      const mayCut = !next || (statement.end - start >= PIECE_LENGTH && BLANK_LINE.test(next.gap.text));
      if (!mayCut) return;
      this.add(opening, text.slice(start, statement.end), closing);
      start = undefined;
    });
  }

  private add(opening: string, code: string, closing: string): void {
    this.pieces.push(opening + code + this.newline + closing);
  }

  private cutInside(statement: SyntaxNode, opening: string, closing: string): boolean {
    const { text, newline } = this;
    const block = statement.end - statement.start > LONG_STATEMENT ? blockOf(statement) : undefined;
    const body = block?.children.at(-2)?.children;
    if (!block || !body?.[0]?.gap.newlines || !lastChild(block).gap.newlines) return false;
    const isModule = block.kind === Kind.Module;
    // Whether Runic indents a module depends on the rest of the file.
    if (isModule && lineStart(text, body[0].start) !== body[0].start) return false;
    const first = isModule ? block : statement;
    const head = text.slice(lineStart(text, first.start), block.children[isModule ? 1 : 0].end);
    const foot = text.slice(lineStart(text, block.end), block.end);
    this.cut(body, opening + head + newline, foot + newline + closing);
    return true;
  }
}

/** Each is formatted by itself as it is in its file. There are none if the file does not parse. */
export function piecesOf(text: string): string[] {
  const { root, diagnostics } = parse(text);
  if (diagnostics.length > 0) return [];
  if (HAS_MARKER.test(text) || scriptContainerOf(text)?.needsWholeFile) return [text];
  const cutter = new Cutter(text);
  cutter.cut(root.children.slice(0, -1), "", "");
  return cutter.pieces;
}
