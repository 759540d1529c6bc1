/** The `;` of a call may move left, past keywords only: in `f(k = 1, x)` it would make `x` a keyword. */
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf, isPlainAssignment } from "../../../syntax/queries.js";
import { type Allowance, isOpen, isOpenOrOpened } from "../allowance.js";
import { Role } from "../place.js";

/** The callee and what stands before the last `;`, and what stands after it. */
function splitAtSemicolon(call: SyntaxNode): [leading: SyntaxNode[], keywords: SyntaxNode[]] {
  const parts = expressionsOf(call);
  const last = parts[parts.length - 1];
  return last.kind === Kind.Parameters ? [parts.slice(0, -1), expressionsOf(last)] : [parts, []];
}

export const separateKwargsWithSemicolon: Allowance = {
  kinds: [Kind.Call, Kind.DotCall],
  isActive: (settings, scope) =>
    settings.separate_kwargs_with_semicolon &&
    (settings.quirks.separatesKeywordsInMacros ? isOpenOrOpened(settings, scope) : isOpen(scope)),
  accepts(c, before, after, scope, role) {
    // In a signature, `f(x, y = 1)` has an optional positional argument.
    if (after.kind !== before.kind || role === Role.Signature) return false;
    if (after.children[after.children.length - 2].kind !== Kind.Parameters) return false;
    const [oldLeading, oldKeywords] = splitAtSemicolon(before);
    const [leading, keywords] = splitAtSemicolon(after);
    const moved = oldLeading.slice(leading.length);
    if (moved.length === 0 || !moved.every(isPlainAssignment)) return false;
    c.sameEach(before, [...oldLeading, ...oldKeywords], [...leading, ...keywords], scope, Role.Item);
    return true;
  },
};
