/** Walks the two trees in step. */
import type { Settings } from "../../styles/settings.js";
import { isLeaf, Kind } from "../../syntax/kind.js";
import { matrixContents } from "../../syntax/matrix.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { positionAt } from "../../syntax/position.js";
import { withoutParens } from "../../syntax/queries.js";
import { hasAmbiguousParameter, hasBrokenCallee } from "../../syntax/spelling.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { VerifyError } from "../errors.js";
import type { Allowance } from "./allowance.js";
import { compareStrings, isSameToken } from "./literals.js";
import { Role, roleOfChild, type Scope, scopeInside } from "./place.js";
import { compareBlocks, compareFiles } from "./statements.js";

const ADVICE =
  "This is a bug in jlformat, and the file was left alone. " +
  "To format the rest, put `#! format: off` and `#! format: on` around this code.";

/** Where a `,` or `;` matters it shows in the tree: `(a,)`, `(a;)` and `(a)` are three kinds of node. */
function skipSeparators(nodes: readonly SyntaxNode[], from: number): number {
  let at = from;
  while (at < nodes.length && (nodes[at].kind === Kind.Comma || nodes[at].kind === Kind.Semicolon)) at++;
  return at;
}

/** `[a; b]` is `[a⏎ b;]`, but `[a;; b]` is not `[a; b]`. */
function dimensionsOf(matrix: SyntaxNode): number[] {
  const { items, dimensions } = matrixContents(matrix);
  if (matrix.kind === Kind.Vcat || (items.length > 1 && dimensions.at(-1) === 1))
    dimensions[dimensions.length - 1] = 0;
  return dimensions;
}

const spellingOf = ({ text }: SyntaxTree, { start, end }: SyntaxNode): string => text.slice(start, end);

/** The tree shows one reading of a definition. These spellings decide how other versions of Julia read it. */
const hasSameReadings = (before: SyntaxNode, after: SyntaxNode): boolean =>
  hasBrokenCallee(before) === hasBrokenCallee(after) &&
  (hasAmbiguousParameter(before) || !hasAmbiguousParameter(after));

export class Comparison {
  private readonly allowancesByKind: (Allowance[] | undefined)[] = [];
  /** Where the output stops being valid Julia. */
  private readonly validUpTo: number;

  constructor(
    readonly input: SyntaxTree,
    readonly output: SyntaxTree,
    readonly settings: Settings,
    allowances: readonly Allowance[],
  ) {
    this.validUpTo = output.diagnostics[0]?.start ?? output.text.length;
    for (const allowance of allowances) {
      for (const kind of allowance.kinds) (this.allowancesByKind[kind] ??= []).push(allowance);
    }
  }

  /** Refuses the output, blaming an offset of the input. */
  fail(offset: number, damage = "change the meaning of this code"): never {
    const [invalid] = this.output.diagnostics;
    const outcome = invalid ? `make this code invalid (${invalid.message})` : damage;
    throw new VerifyError(`formatting would ${outcome}. ${ADVICE}`, positionAt(this.input.text, offset));
  }

  /** Throws unless the two nodes are the same program. */
  same(before: SyntaxNode, after: SyntaxNode, scope: Scope, role: Role = Role.Value): void {
    if (after.start > this.validUpTo) this.fail(before.start);
    // `f(a = b)` passes a keyword, and `f((a = b))` assigns.
    if (role === Role.Item && (before.kind === Kind.Assignment) !== (after.kind === Kind.Assignment))
      this.fail(before.start);
    // Elsewhere the trees' shapes already show what parentheses do. Range operands and keywords gain some.
    before = withoutParens(before);
    after = withoutParens(after);

    if ((before.kind === Kind.Function || after.kind === Kind.Function) && !hasSameReadings(before, after))
      this.fail(before.start, "change what some versions of Julia make of this signature");

    const allowances = this.allowancesByKind[before.kind];
    if (allowances !== undefined) {
      for (const allowance of allowances) {
        if (allowance.isActive(this.settings, scope) && allowance.accepts(this, before, after, scope, role))
          return;
      }
    }
    if (before.kind !== after.kind) this.fail(before.start);
    if (!isLeaf(before.kind)) this.sameBranch(before, after, scope, role);
    else if (!isSameToken(before, after)) this.fail(before.start);
  }

  /** Compares two lists of expressions, which belong to `parent`, one by one. */
  sameEach(
    parent: SyntaxNode,
    before: readonly SyntaxNode[],
    after: readonly SyntaxNode[],
    scope: Scope,
    role: Role = Role.Value,
  ): void {
    if (before.length !== after.length) this.fail(parent.start);
    for (let i = 0; i < before.length; i++) this.same(before[i], after[i], scope, role);
  }

  private sameBranch(before: SyntaxNode, after: SyntaxNode, scope: Scope, role: Role): void {
    switch (before.kind) {
      case Kind.Toplevel:
        return compareFiles(this, before, after);
      case Kind.Verbatim:
        if (spellingOf(this.input, before) !== spellingOf(this.output, after))
          this.fail(before.start, "respell code whose meaning hangs on its spelling");
        return;
      case Kind.Block:
        return compareBlocks(this, before, after, scope, role);
      case Kind.String:
      case Kind.Command:
        return compareStrings(this, before, after, scope);
      case Kind.Vcat:
      case Kind.Ncat:
      case Kind.BracesCat: {
        const dimensions = dimensionsOf(after);
        if (dimensionsOf(before).some((dimension, i) => dimension !== dimensions[i])) this.fail(before.start);
      }
    }
    this.sameChildren(before, after, scopeInside(before, scope), role);
  }

  private sameChildren(before: SyntaxNode, after: SyntaxNode, scope: Scope, role: Role): void {
    const olds = before.children;
    const news = after.children;
    let i = skipSeparators(olds, 0);
    let j = skipSeparators(news, 0);
    while (i < olds.length && j < news.length) {
      const old = olds[i];
      const isSameText = old.height === 0 && old.kind === news[j].kind && old.text === news[j].text;
      if (!isSameText) this.same(old, news[j], scope, roleOfChild(before, i, role));
      i = skipSeparators(olds, i + 1);
      j = skipSeparators(news, j + 1);
    }
    if (i < olds.length || j < news.length) this.fail(i < olds.length ? olds[i].start : before.start);
  }
}
