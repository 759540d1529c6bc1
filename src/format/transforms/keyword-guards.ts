/** Which parts of `name=value` get parentheses where keywords have no spaces: `(go!)=1`, `k=(-x)`. */
import type { Quirks } from "../../styles/compat/changes/index.js";
import { wouldFuse } from "../../syntax/fusing.js";
import { SPACE_GAP } from "../../syntax/gap.js";
import { isOperatorToken, Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { firstToken } from "../../syntax/queries.js";
import { bracketed, withGap } from "./build.js";

/** To JuliaFormatter the quote that opens a character is an operator too. */
function startsWithOperator(value: SyntaxNode): boolean {
  const { kind, text } = firstToken(value);
  return kind === Kind.Char || ((kind === Kind.Operator || isOperatorToken(kind)) && text !== ":");
}

/** `==(1)` and `-(a, b)`, but not `-(x)`, which is a prefix operator. */
const isCallOfOperator = ({ kind, children }: SyntaxNode): boolean =>
  kind === Kind.Call && children[0].kind === Kind.Operator;

const endsInBang = (node: SyntaxNode): boolean => node.text.endsWith("!");

/** What early versions of JuliaFormatter 2 guard, on either side: `go!`, `-x`, `::T`, `$x` and `==(1)`. */
const isGuardedWhole = (node: SyntaxNode): boolean =>
  endsInBang(node) || node.kind === Kind.Prefix || node.kind === Kind.Interpolation || isCallOfOperator(node);

/** `go!=1` would compare. */
export function guardsName(name: SyntaxNode, quirks: Quirks): boolean {
  if (quirks.guardsBothSidesAlike && isGuardedWhole(name)) return true;
  return name.kind === Kind.Operator || endsInBang(name);
}

/** `k=>(1)` would be a pair. Most versions guard more values than need it. */
export function guardsValue(
  name: SyntaxNode,
  equals: SyntaxNode,
  value: SyntaxNode,
  quirks: Quirks,
): boolean {
  if (quirks.guardsOnlyOperatorCalls) return isCallOfOperator(value);
  if (quirks.guardsBothSidesAlike) return isGuardedWhole(value);
  if (!startsWithOperator(value)) return false;
  // The name has a guard of its own, so only the value can join the `=`.
  return (
    !quirks.guardsOnlyWhereNeeded ||
    wouldFuse(bracketed(Kind.Parens, name), equals, withGap(value, SPACE_GAP))
  );
}
