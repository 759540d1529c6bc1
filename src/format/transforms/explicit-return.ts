import { SPACE_GAP } from "../../syntax/gap.js";
import { isCompound, isExpression, isMacroCall, Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { followsDocstring } from "../../syntax/queries.js";
import { afterKeyword, token } from "./build.js";

const containsReturn = (node: SyntaxNode): boolean =>
  node.kind === Kind.Return || node.children.some(containsReturn);

function takesReturn(statement: SyntaxNode, previous: SyntaxNode | undefined): boolean {
  const { kind } = statement;
  if (isCompound(kind) || kind === Kind.Do) return false;
  if (isMacroCall(kind) || kind === Kind.StringMacro) return false;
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
  return branch(
    definition.kind,
    definition.children.with(-2, branch(Kind.Block, body.children.with(index, returned))),
  );
}

/** Blue writes `return nothing` for a bare `return`. */
export function returnNothing(node: SyntaxNode): SyntaxNode {
  if (node.children.length > 1) return node;
  return branch(Kind.Return, [node.children[0], token(Kind.Identifier, "nothing", node, SPACE_GAP)]);
}
