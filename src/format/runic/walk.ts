import type { Quirks } from "../../styles/compat/changes/index.js";
import { NO_GAP, SPACE_GAP } from "../../syntax/gap.js";
import { gapStart, type SyntaxNode } from "../../syntax/node.js";
import type { Editor } from "./editor.js";
import { layOutGap, Spacing } from "./gaps.js";
import { Searches } from "./searches.js";

export const INDENT = 4;

const NOWHERE = -1;

/** How a line is indented, if it starts here. */
export const enum Line {
  /** With the construct that it is in. */
  Level,
  /** One level in, as after an operator. */
  Continuation,
}

/** What holds for a whole file. */
export interface WalkOptions {
  /** The modules that are indented although they are in no other. */
  readonly indentedModules: ReadonlySet<SyntaxNode>;
  readonly addsReturns: boolean;
  /** False for a tree so deep that one more bracket could pass the nesting limit. */
  readonly addsBrackets: boolean;
  readonly quirks: Quirks;
}

/** Where the rules are in the tree. A rule that changes a field for its children changes it back. */
export class Walk {
  /** The columns from enclosing bodies and multi-line lists. */
  hardIndent = 0;
  /** The start of the outermost construct in which every line is a continuation, at any depth. */
  continuedFrom = NOWHERE;
  isInModule = false;
  /** In a quote or the call of an unknown macro, where code is data. */
  isObserved = false;
  /** The start of an argument that touches its macro's name, where a new `(` or digit would change the call. */
  touchingArgument = NOWHERE;
  /** The last anonymous `function` met. The tuple that starts its signature holds its parameters. */
  lastFunction: SyntaxNode | null = null;
  /** Whether functions here get an explicit `return`. */
  addsReturns: boolean;
  readonly quirks: Quirks;
  readonly searches = new Searches();

  constructor(
    readonly editor: Editor,
    readonly options: WalkOptions,
  ) {
    this.addsReturns = options.addsReturns;
    this.quirks = options.quirks;
  }

  /** A walk from the same place with another editor. */
  fork(editor: Editor): Walk {
    const fork = new Walk(editor, this.options);
    fork.addsReturns = this.addsReturns;
    fork.hardIndent = this.hardIndent;
    fork.isInModule = this.isInModule;
    fork.isObserved = this.isObserved;
    return fork;
  }

  get continuesAllLines(): boolean {
    return this.continuedFrom !== NOWHERE;
  }

  /** The indentation of a line here. A continuation adds one level, however many reasons it has. */
  indent(line = Line.Level): number {
    return line === Line.Continuation || this.continuesAllLines ? this.hardIndent + INDENT : this.hardIndent;
  }

  /** Makes every line from `start` a continuation. Returns the `continuedFrom` to restore. */
  continueAllLines(start: number): number {
    const outer = this.continuedFrom;
    if (outer === NOWHERE) this.continuedFrom = start;
    return outer;
  }

  /** Lays out the gap before a node. */
  space(node: SyntaxNode, spacing: Spacing, line = Line.Level): void {
    if (node.gap === NO_GAP) {
      if (spacing === Spacing.Keep || spacing === Spacing.None || spacing === Spacing.FirstItem) return;
    } else if (node.gap === SPACE_GAP && (spacing === Spacing.Keep || spacing === Spacing.One)) {
      return;
    }
    const indent = this.indent(line);
    layOutGap(this.editor, gapStart(node), node.start, spacing, indent, indent);
  }

  /** The same for a statement of a body, whose gap starts at `from`. */
  spaceStatement(statement: SyntaxNode, from: number, spacing: Spacing): void {
    layOutGap(this.editor, from, statement.start, spacing, this.indent(), this.indent());
  }
}
