import type { Quirks } from "../../styles/compat/changes/index.js";
import { SPACE_GAP } from "../../syntax/gap.js";
import { isCompound, isExpression, isMacroCall, Kind } from "../../syntax/kind.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { followsDocstring, forEachToken } from "../../syntax/queries.js";
import { afterKeyword, token } from "./build.js";
import { isSplice } from "./surroundings.js";

/** Only the author's `return` counts, not one that an inner function has just gained. */
const added = new WeakSet<SyntaxNode>();

const containsReturn = (node: SyntaxNode, countsAdded: boolean): boolean =>
  (node.kind === Kind.Return && (countsAdded || !added.has(node))) ||
  node.children.some((child) => containsReturn(child, countsAdded));

const isThrow = ({ kind, children }: SyntaxNode): boolean =>
  kind === Kind.Call && children[0].text === "throw";

function takesReturn(statement: SyntaxNode, previous: SyntaxNode | undefined, quirks: Quirks): boolean {
  const { kind } = statement;
  if (isCompound(kind) || kind === Kind.Do || kind === Kind.Verbatim || kind === Kind.TypeGroup) return false;
  if (isMacroCall(kind) || kind === Kind.StringMacro || isSplice(statement)) return false;
  if (quirks.throwGetsNoReturn && isThrow(statement)) return false;
  const isDocumented =
    followsDocstring(statement, previous) && !(quirks.returnFollowsStrings && previous?.kind === Kind.String);
  return !isDocumented && !containsReturn(statement, quirks.returnsAreAddedInsideOut);
}

function isExempt({ kind, children }: SyntaxNode, quirks: Quirks): boolean {
  if (kind !== Kind.Do) return false;
  return (
    quirks.doBlocksGetNoReturn || (children[0].kind === Kind.DotCall && !quirks.broadcastDoBlocksGetReturn)
  );
}

/** `always_use_return`, for a function, macro or `do` block. */
export function addReturn(definition: SyntaxNode, quirks: Quirks): SyntaxNode {
  const body = definition.children[definition.children.length - 2];
  if (body.kind !== Kind.Block || isExempt(definition, quirks)) return definition;
  const index = body.children.findLastIndex((child) => isExpression(child.kind));
  const last = body.children[index];
  if (index < 0 || !takesReturn(last, body.children[index - 1], quirks)) return definition;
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
