import type { Settings } from "../../styles/settings.js";
import { joinGaps, NO_GAP } from "../../syntax/gap.js";
import { isExpression, Kind } from "../../syntax/kind.js";
import { branch, Flag, leaf, type SyntaxNode } from "../../syntax/node.js";
import { endsInOpenOperator, firstToken } from "../../syntax/queries.js";
import { canBeCalleeAfterFunction } from "../../syntax/spelling.js";
import { afterKeyword, bodyOf, endToken, gapAround, token, withGap } from "./build.js";
import { Site } from "./site.js";
import { needsParentheses } from "./surroundings.js";

export function withoutWhere(signature: SyntaxNode): SyntaxNode {
  while (signature.kind === Kind.Where) signature = signature.children[0];
  return signature;
}

/**
 * The callee of `f(x)`, with any `where`, if that reads the same before `=` and after `function`. A return
 * type does not: in `f(x)::R where T = …` the `where` belongs to `R`, and after `function` to the method.
 * Nor does `(F){T}(x)`, which after `function` starts an anonymous function with the parameter `F`.
 */
export function calleeOfPlain(signature: SyntaxNode): SyntaxNode | undefined {
  const { kind, children } = withoutWhere(signature);
  if (kind !== Kind.Call) return undefined;
  const [callee] = children;
  if (firstToken(callee).kind !== Kind.LeftParen) return callee;
  return canBeCalleeAfterFunction(callee) ? callee : undefined;
}

/** `-(x) = …` is parsed as a prefix operator, but reads the same after `function`, unless `x` has a default. */
const isPrefixCall = ({ kind, children }: SyntaxNode): boolean =>
  kind === Kind.Prefix &&
  children[1].kind === Kind.Parens &&
  children[1].gap === NO_GAP &&
  children[1].children[1].kind !== Kind.Assignment;

export function canLengthen({ children: [signature, , value] }: SyntaxNode, { quirks }: Settings): boolean {
  if (value.kind === Kind.Begin && !value.children[1].children.some((child) => isExpression(child.kind)))
    return false;
  if (endsInOpenOperator(value) || needsParentheses(value)) return false;
  return isPrefixCall(signature) ? !quirks.lengthensOtherDefinitions : calleeOfPlain(signature) !== undefined;
}

/** Whether a definition that stands here is lengthened when it does not fit. */
export function lengthensAt(site: number, settings: Settings): boolean {
  const { quirks } = settings;
  if ((site & (Site.Statement | Site.Definable)) === 0 || site & Site.Coefficient) return false;
  if (!settings.short_to_long_function_def) {
    if (!quirks.alwaysLengthensDefinitions || (settings.yas_style_nesting && site & Site.FunctionBody))
      return false;
  }
  const skipped = quirks.lengthensOtherDefinitions
    ? Site.Signature | Site.MacroBlock
    : Site.InLet | Site.Local;
  return (site & skipped) === 0;
}

/** After `function`, a line break before the `)` of `(f::F)(x)` would make the function anonymous. */
function withCalleeClosed(signature: SyntaxNode): SyntaxNode {
  const { kind, children } = signature;
  if (kind === Kind.Parens) {
    const { start, end } = children[2];
    return branch(kind, children.with(2, leaf(Kind.RightParen, ")", start, end, NO_GAP, Flag.Pinned)));
  }
  const isAbove = kind === Kind.Where || kind === Kind.Call;
  return isAbove && firstToken(signature).kind === Kind.LeftParen
    ? branch(kind, children.with(0, withCalleeClosed(children[0])))
    : signature;
}

/** `short_to_long_function_def`: `f(x) = y` becomes `function f(x); y end`. */
export function lengthen(definition: SyntaxNode): SyntaxNode {
  const [signature, equals, value] = definition.children;
  const header = [
    token(Kind.FunctionKeyword, "function", definition, definition.gap),
    afterKeyword(withCalleeClosed(signature)),
  ];
  const gap = gapAround(equals, value);
  const statements = value.kind === Kind.Begin ? value.children[1].children : [];
  // Only `begin` knows docstrings, so it stays around them.
  if (value.kind !== Kind.Begin || statements.some(({ kind }) => kind === Kind.Doc)) {
    return branch(Kind.Function, [...header, bodyOf(value, gap), endToken(value)]);
  }
  const [first] = statements;
  const body = gap.hasComment ? statements.with(0, withGap(first, joinGaps(gap, first.gap))) : statements;
  return branch(Kind.Function, [...header, branch(Kind.Block, body), value.children[2]]);
}
