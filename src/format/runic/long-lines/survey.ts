/** What Runic would do with a line break that is not there yet. Its own rules are asked, so the two cannot part. */
import type { SyntaxNode } from "../../../syntax/node.js";
import { Editor } from "../editor.js";
import type { Spacing } from "../gaps.js";
import { partsOfList } from "../lists.js";
import { Searches } from "../searches.js";
import { Line, Walk, type WalkOptions } from "../walk.js";

class IdleEditor extends Editor {
  override replace(): void {}

  override breakLines(): void {}
}

/** A line break opens every list around it, so its indentation does not depend on any other break. */
class AllListsOpen extends Searches {
  override isMultiLineList(): boolean {
    return true;
  }
}

/** A walk that edits nothing, and notes how each gap would be indented if it held a line break. */
export class Survey extends Walk {
  override readonly searches = new AllListsOpen();
  private readonly indents: Uint32Array;
  private readonly lists = new Map<SyntaxNode, readonly SyntaxNode[]>();

  constructor(source: string, options: WalkOptions) {
    super(new IdleEditor(source, []), options);
    this.indents = new Uint32Array(source.length + 1);
  }

  override space(node: SyntaxNode, _: Spacing, line = Line.Level): void {
    this.indents[node.start] = this.indent(line);
  }

  override spaceStatement(statement: SyntaxNode): void {
    this.indents[statement.start] = this.indent();
  }

  /** A list's parts. Each of its long lines asks for them. */
  partsOf(list: SyntaxNode): readonly SyntaxNode[] {
    const parts = this.lists.get(list) ?? partsOfList(list);
    this.lists.set(list, parts);
    return parts;
  }

  /** The indentation of a line that would start with the node. */
  indentOf(node: SyntaxNode): number {
    return this.indents[node.start];
  }
}
