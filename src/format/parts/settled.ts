/**
 * A pass leaves most statements as they were, and the next pass would do the same. So that one need not lay them
 * out: here they become `Verbatim`, which is copied.
 */
import type { Settings } from "../../styles/settings.js";
import { isBlockForm, isClause, isStringForm, Kind } from "../../syntax/kind.js";
import { MAX_NESTING } from "../../syntax/limits.js";
import { branch, Flag, lastChild, SyntaxNode } from "../../syntax/node.js";
import type { SyntaxTree } from "../../syntax/tree.js";

const frozen = (node: SyntaxNode): SyntaxNode =>
  new SyntaxNode(Kind.Verbatim, node.flags, node.start, node.end, node.gap, "", [node], node.height);

const startsLine = ({ gap }: SyntaxNode): boolean => gap.newlines > 0 && !gap.hasBlockComment;

/** Rules may look at the rest of a statement's last line, and at its indentation if it has several. */
function linesOf({ text }: SyntaxTree, { start, end, flags }: SyntaxNode): string {
  const lineEnd = text.indexOf("\n", end);
  const from = flags & Flag.SpansLines ? text.lastIndexOf("\n", start) + 1 : start;
  return text.slice(from, lineEnd < 0 ? text.length : lineEnd);
}

/** A pass may drop such a `;`, after which equal numbers of children no longer show that they pair up. */
const isLooseSemicolon = ({ kind, children }: SyntaxNode): boolean =>
  (kind === Kind.Statements ? children[0].kind : kind) === Kind.Semicolon;

/** A body, a clause, or what follows a docstring or `@testset "name"`: anything but a part of a header. */
function leadsToBody(parent: SyntaxNode, child: SyntaxNode): boolean {
  if (parent.kind === Kind.Doc || parent.kind === Kind.MacroCall) return child === lastChild(parent);
  return child.kind === Kind.Block || isClause(child.kind);
}

/** Walks the input and the output of a pass in step. */
class Freezer {
  private readonly alignsStatements: boolean;

  constructor(
    private readonly input: SyntaxTree,
    private readonly output: SyntaxTree,
    private readonly settings: Settings,
  ) {
    this.alignsStatements =
      settings.align_assignment || settings.align_pair_arrow || settings.align_struct_field;
  }

  /** Whether the statements next to it are laid out without a look at it, unlike a docstring or a member of a run. */
  private standsAlone({ kind, children }: SyntaxNode): boolean {
    if (this.alignsStatements) return isBlockForm(kind) || kind === Kind.Doc;
    return children.length > 0 && !isStringForm(kind);
  }

  private isSettled(before: SyntaxNode, after: SyntaxNode): boolean {
    return (
      before.end - before.start === after.end - after.start &&
      this.standsAlone(after) &&
      startsLine(before) &&
      startsLine(after) &&
      linesOf(this.input, before) === linesOf(this.output, after)
    );
  }

  /**
   * Whether each statement in a node's bodies has a place that no other bears on. That is not so in a value like
   * `x = begin … end`, whose widest statement decides where all of them go.
   */
  private hasFixedBodies({ kind, children }: SyntaxNode): boolean {
    switch (kind) {
      case Kind.Function:
        // It may yet become `f(x) = …`.
        return !this.settings.long_to_short_function_def || children[2].children.length > 1;
      case Kind.For:
      case Kind.Let:
        // A blank line below the header may be there because of the body's width.
        return children[2].gap.newlines < 2;
      default:
        return isBlockForm(kind) || isClause(kind) || kind === Kind.MacroCall || kind === Kind.Doc;
    }
  }

  /** `after`, with the settled statements in it frozen. */
  visit(before: SyntaxNode, after: SyntaxNode): SyntaxNode {
    const { kind, children } = after;
    const olds = before.children;
    if (before.kind !== kind || olds.length !== children.length) return after;
    const isBody = kind === Kind.Toplevel || kind === Kind.Block;
    if (isBody ? olds.some(isLooseSemicolon) : !this.hasFixedBodies(after)) return after;
    let changed: SyntaxNode[] | null = null;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      if (!isBody && !leadsToBody(after, child)) continue;
      const result = isBody && this.isSettled(olds[i], child) ? frozen(child) : this.visit(olds[i], child);
      if (result !== child) (changed ??= children.slice())[i] = result;
    }
    return changed === null ? after : branch(kind, changed);
  }
}

/** The output of a pass, with the statements frozen that the next pass is sure to leave alone. */
export function freezeSettled(input: SyntaxTree, output: SyntaxTree, settings: Settings): SyntaxTree {
  // Near the limit of nesting, a rewrite depends on the depth of the code around it.
  if (input.root.height >= MAX_NESTING) return output;
  const root = new Freezer(input, output, settings).visit(input.root, output.root);
  return { text: output.text, root, diagnostics: output.diagnostics };
}
