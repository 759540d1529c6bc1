/** Code whose reading depends on the brackets around it, and which a rewrite therefore must not move. */
import { isApplication, isBlockForm, isBracketed, isOperatorToken, Kind } from "../../syntax/kind.js";
import { Flag, type SyntaxNode } from "../../syntax/node.js";
import { firstToken, isOpenEnded, withoutParens } from "../../syntax/queries.js";

/** In an index `end` is a value, but in an `if` it would close the block. */
export function mentionsIndexBound(node: SyntaxNode): boolean {
  if (node.kind === Kind.Identifier) return node.text === "end" || node.text === "begin";
  return node.children.some(mentionsIndexBound);
}

/** In parentheses a line may start with an operator, or follow a `:` or a sign. In a block that line would be a statement of its own. */
export function needsParentheses({ kind, flags, children }: SyntaxNode): boolean {
  if ((flags & Flag.LineBreak) === 0 || isBlockForm(kind)) return false;
  if (isBracketed(kind)) return needsParentheses(children[0]);
  return children.some(
    (child, i) =>
      (i > 0 &&
        (isOperatorToken(child.kind) || kind === Kind.Range || kind === Kind.Prefix) &&
        child.gap.newlines > 0) ||
      needsParentheses(child),
  );
}

/** In a call, `for` after a macro's arguments starts a generator. Elsewhere it is a loop that the macro gets. */
export function hasForAfterMacro({ kind, children }: SyntaxNode): boolean {
  if (isBlockForm(kind)) return false;
  if (isApplication(kind)) return hasForAfterMacro(children[0]);
  if (kind === Kind.MacroCall && children.some((argument) => firstToken(argument).kind === Kind.ForKeyword))
    return true;
  if (
    kind === Kind.Generator &&
    children.some((part, i) => children[i + 1]?.kind === Kind.ForKeyword && isOpenEnded(part))
  )
    return true;
  return kind !== Kind.Comprehension && children.some(hasForAfterMacro);
}

/** `$(parts...)` stands for any number of expressions, as does `$($(parts...))` in a quote within a quote. */
export function isSplice({ kind, children }: SyntaxNode): boolean {
  if (kind !== Kind.Interpolation) return false;
  const operand = withoutParens(children[1]);
  return operand.kind === Kind.Splat || isSplice(operand);
}
