import { SPACE_GAP } from "../../syntax/gap.js";
import { isCompound, isExpression, isMacroCall, Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { followsDocstring, forEachToken, withoutParens } from "../../syntax/queries.js";
import { afterKeyword, token } from "./build.js";

/** Only the author's `return` counts, not one that an inner function has just gained. */
const added = new WeakSet<SyntaxNode>();

const containsReturn = (node: SyntaxNode): boolean =>
  (node.kind === Kind.Return && !added.has(node)) || node.children.some(containsReturn);

function takesReturn(statement: SyntaxNode, previous: SyntaxNode | undefined): boolean {
  const { kind } = statement;
  if (isCompound(kind) || kind === Kind.Do) return false;
  if (isMacroCall(kind) || kind === Kind.StringMacro) return false;
  // `$(statements...)` is not one value.
  if (kind === Kind.Interpolation && withoutParens(statement.children[1]).kind === Kind.Splat) return false;
  return !followsDocstring(statement, previous) && !containsReturn(statement);
}

/** `always_use_return`, for a function, macro or `do` block. */
export function addReturn(definition: SyntaxNode): SyntaxNode {
  const body = definition.children[definition.children.length - 2];
  if (body.kind !== Kind.Block || definition.children[0].kind === Kind.DotCall) return definition;
  const index = body.children.findLastIndex((child) => isExpression(child.kind));
  const last = body.children[index];
  if (index < 0 || !takesReturn(last, body.children[index - 1])) return definition;
  const returned = branch(Kind.Return, [
    token(Kind.ReturnKeyword, "return", last, last.gap),
    afterKeyword(last),
  ]);
  added.add(returned);
  return branch(
    definition.kind,
    definition.children.with(-2, branch(Kind.Block, body.children.with(index, returned))),
  );
}

/** The `return` keywords that a comma follows: in `f(x -> return, xs)`, `return nothing` would take it. */
export function returnsBeforeCommas(root: SyntaxNode): ReadonlySet<SyntaxNode> {
  const found = new Set<SyntaxNode>();
  let previous = root;
  forEachToken(root, (next) => {
    if (next.kind === Kind.Comma && previous.kind === Kind.ReturnKeyword) found.add(previous);
    previous = next;
  });
  return found;
}

/** Blue writes `return nothing` for a bare `return`. */
export function returnNothing(node: SyntaxNode): SyntaxNode {
  return branch(Kind.Return, [node.children[0], token(Kind.Identifier, "nothing", node, SPACE_GAP)]);
}
