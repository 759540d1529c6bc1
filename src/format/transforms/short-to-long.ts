import { joinGaps } from "../../syntax/gap.js";
import { isExpression, Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { afterKeyword, bodyOf, endToken, gapAround, token, withGap } from "./build.js";

/**
 * `f(x)`, with any `where`. A return type is left alone: in `f(x)::R where T = …` the `where` belongs to
 * `R`, and after `function` it would belong to the method.
 */
export function isPlainSignature(signature: SyntaxNode): boolean {
  while (signature.kind === Kind.Where) signature = signature.children[0];
  return signature.kind === Kind.Call;
}

export function canLengthen({ children: [signature, , value] }: SyntaxNode): boolean {
  if (value.kind === Kind.Begin && !value.children[1].children.some((child) => isExpression(child.kind)))
    return false;
  // `-(x) = …` is parsed as a prefix operator, but reads the same after `function`.
  const isPrefixCall =
    signature.kind === Kind.Prefix &&
    signature.children[1].kind === Kind.Parens &&
    signature.children[1].gap.text === "";
  return isPrefixCall || isPlainSignature(signature);
}

/** `short_to_long_function_def`: `f(x) = y` becomes `function f(x); y end`. */
export function lengthen(definition: SyntaxNode): SyntaxNode {
  const [signature, equals, value] = definition.children;
  const header = [
    token(Kind.FunctionKeyword, "function", definition, definition.gap),
    afterKeyword(signature),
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
