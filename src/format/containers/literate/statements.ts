/** The least code around a line that can be taken out as whole lines and whole statements. */
import { Kind } from "../../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../../syntax/node.js";
import { firstEndingAfter, type Region } from "../../../syntax/regions.js";
import type { SyntaxTree } from "../../../syntax/tree.js";

/** Whether an offset is between tokens, as a comment is and a string's text is not. */
export function isInGap(root: SyntaxNode, offset: number): boolean {
  let node = root;
  while (node.children.length > 0 && node.start <= offset) {
    const child = node.children.at(firstEndingAfter(node.children, offset));
    if (child === undefined) return true;
    node = child;
  }
  return offset < node.start;
}

export interface Statements extends Region {
  /** Whether a string or a comment in them spans lines, which must then keep their indentation. */
  readonly holdsText: boolean;
}

/** The whole lines of a block's statements that touch a line, if nothing else is on them. */
function statementsAt(text: string, block: SyntaxNode, line: Region): Statements | null {
  const { children } = block;
  let first = firstEndingAfter(children, line.start);
  if (!(children[first]?.start < line.end)) return null;
  let last = first;
  while (first > 0 && children[first].gap.newlines === 0) first--;
  while (children[last + 1]?.gap.newlines === 0 && children[last + 1].kind !== Kind.EndOfFile) last++;
  const start = text.lastIndexOf("\n", children[first].start) + 1;
  const end = text.indexOf("\n", children[last].end) + 1 || text.length;
  const around = text.slice(start, children[first].start) + text.slice(children[last].end, end);
  const holdsText = children.slice(first, last + 1).some(({ flags }) => flags & Flag.LineBreakInText);
  return block.kind === Kind.Toplevel || /^\s*(?:#(?!=)[^\n]*\n?)?$/.test(around)
    ? { start, end, holdsText }
    : null;
}

/** The innermost statements that cover a line. */
export function statementsAround({ text, root }: SyntaxTree, line: Region): Statements[] {
  let found: Statements | null = null;
  for (
    let node: SyntaxNode | undefined = root;
    node;
    node = node.children[firstEndingAfter(node.children, line.start)]
  ) {
    if (node.kind === Kind.Toplevel || node.kind === Kind.Block)
      found = statementsAt(text, node, line) ?? found;
  }
  return found ? [found] : [];
}
