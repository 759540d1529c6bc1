/** Sends each node to its rule. A rule lays out the gaps inside its node, never the one before it. */
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { lowerBlockForm, lowerBodilessType } from "./blocks.js";
import { Spacing } from "./gaps.js";
import { lowerGenerator, lowerIteration } from "./iterations.js";
import { lowerCommaRun } from "./bare-lists.js";
import { lowerList, lowerMatrix } from "./lists.js";
import { allowsReturns, onlyRunsCode } from "./macros.js";
import { lowerNumber } from "./numbers.js";
import {
  lowerAssignment,
  lowerInfix,
  lowerLambda,
  lowerPrefix,
  lowerRange,
  lowerTernary,
  lowerTight,
  lowerWhere,
} from "./operators.js";
import { lowerString } from "./strings.js";
import type { Walk } from "./walk.js";

/** Lowers a node's children with the same spacing between all of them. */
export function lowerChildren(walk: Walk, { children }: SyntaxNode, spacing: Spacing): void {
  lower(walk, children[0]);
  for (let i = 1; i < children.length; i++) {
    walk.space(children[i], spacing);
    lower(walk, children[i]);
  }
}

/** The same, with every line inside as a continuation. */
export function lowerContinued(walk: Walk, node: SyntaxNode, spacing: Spacing): void {
  const outer = walk.continueAllLines(node.start);
  lowerChildren(walk, node, spacing);
  walk.continuedFrom = outer;
}

function lowerMacroCall(walk: Walk, node: SyntaxNode): void {
  const { children } = node;
  const { addsReturns } = walk;
  walk.addsReturns &&= allowsReturns(walk.editor.source, children[0]);
  if (node.kind === Kind.ParenMacroCall) {
    lowerList(walk, node);
  } else {
    if (children.length > 1 && children[1].start === children[0].end)
      walk.touchingArgument = children[1].start;
    lowerChildren(walk, node, Spacing.Keep);
  }
  walk.addsReturns = addsReturns;
}

function lowerObserved(walk: Walk, node: SyntaxNode, rule: (walk: Walk, node: SyntaxNode) => void): void {
  const { isObserved } = walk;
  walk.isObserved = true;
  rule(walk, node);
  walk.isObserved = isObserved;
}

const lowerAsWritten = (walk: Walk, node: SyntaxNode): void => lowerChildren(walk, node, Spacing.Keep);

export function lower(walk: Walk, node: SyntaxNode): void {
  if (node.height > 0) lowerBranch(walk, node);
  else if (node.kind === Kind.Float || node.kind === Kind.Unsigned) lowerNumber(walk, node);
}

function lowerBranch(walk: Walk, node: SyntaxNode): void {
  switch (node.kind) {
    case Kind.Call:
    case Kind.DotCall:
    case Kind.Curly:
    case Kind.Ref:
    case Kind.Vect:
    case Kind.Braces:
    case Kind.Parens:
    case Kind.ParenBlock:
    case Kind.BracesCat:
      return lowerList(walk, node);
    case Kind.Tuple:
      return lowerList(
        walk,
        node,
        walk.lastFunction?.children[1].start === node.start ? walk.lastFunction : null,
      );
    case Kind.Comprehension:
    case Kind.Vcat:
    case Kind.Ncat:
      return lowerMatrix(walk, node);
    case Kind.Assignment:
      return lowerAssignment(walk, node);
    case Kind.Infix:
    case Kind.And:
    case Kind.Or:
    case Kind.Comparison:
      return lowerInfix(walk, node);
    case Kind.Range:
      return lowerRange(walk, node);
    case Kind.Declaration:
      return lowerTight(walk, node);
    case Kind.Prefix:
      return lowerPrefix(walk, node);
    case Kind.Lambda:
      return lowerLambda(walk, node);
    case Kind.Where:
      return lowerWhere(walk, node);
    case Kind.Ternary:
      return lowerTernary(walk, node);
    case Kind.String:
    case Kind.Command:
    case Kind.StringMacro:
      return lowerString(walk, node);
    case Kind.MacroCall:
    case Kind.ParenMacroCall:
      return !walk.isObserved && onlyRunsCode(walk.editor.source, node.children[0])
        ? lowerMacroCall(walk, node)
        : lowerObserved(walk, node, lowerMacroCall);
    case Kind.Quoted:
      return lowerObserved(walk, node, lowerAsWritten);
    case Kind.Quote:
      return lowerObserved(walk, node, lowerBlockForm);
    case Kind.Do:
      return node.children[0].kind === Kind.ParenMacroCall
        ? lowerObserved(walk, node, lowerBlockForm)
        : lowerBlockForm(walk, node);
    case Kind.BareTuple:
    case Kind.Import:
    case Kind.Export:
      return lowerCommaRun(walk, node, "all");
    case Kind.Scope:
      return lowerCommaRun(walk, node, node.children.length > 2 ? "all" : "own");
    case Kind.Return:
    case Kind.Jump:
    case Kind.Const:
    case Kind.As:
      return lowerChildren(walk, node, Spacing.One);
    case Kind.Generator:
      return lowerGenerator(walk, node);
    case Kind.Iterations:
      return lowerContinued(walk, node, Spacing.Keep);
    case Kind.Iteration:
      return lowerIteration(walk, node);
    case Kind.Abstract:
    case Kind.Primitive:
      return lowerBodilessType(walk, node);
    case Kind.Verbatim:
      return;
    case Kind.Begin:
    case Kind.TypeGroup:
    case Kind.If:
    case Kind.For:
    case Kind.While:
    case Kind.Let:
    case Kind.Try:
    case Kind.Function:
    case Kind.Macro:
    case Kind.Struct:
    case Kind.Module:
      return lowerBlockForm(walk, node);
    default:
      return lowerAsWritten(walk, node);
  }
}
