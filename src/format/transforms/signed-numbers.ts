import { Kind } from "../../syntax/kind.js";
import { leaf, type SyntaxNode } from "../../syntax/node.js";

/** A longer integer may change its type with the sign: `-9223372036854775808` is an `Int64`. */
const JOINS_ITS_SIGN = { [Kind.Integer]: /^[\d_]{1,18}$/, [Kind.Float]: /^(?!0x)[\d.]/ };

/** JuliaFormatter 1 drops the space of `- 2`, which turns a call into a literal. */
export function joinSign(prefix: SyntaxNode): SyntaxNode {
  const [sign, number] = prefix.children;
  const { kind, text } = number;
  if ((sign.text !== "-" && sign.text !== "+") || number.gap.hasComment) return prefix;
  if ((kind !== Kind.Integer && kind !== Kind.Float) || !JOINS_ITS_SIGN[kind].test(text)) return prefix;
  return leaf(kind, sign.text + text, prefix.start, prefix.end, prefix.gap, number.flags);
}
