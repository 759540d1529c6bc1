import { leaf, type SyntaxNode } from "../../syntax/node.js";

/** `.5` becomes `0.5`. With `trailing_zero`, `2.` becomes `2.0` and `2f3` becomes `2.0f3`. */
export function completeFloat(float: SyntaxNode, trailingZero: boolean): SyntaxNode {
  const match = /^([-+−]?)([\d_]*)(\.?)([\d_]*)(f.*)?$/.exec(float.text);
  if (match === null) return float;
  const [, sign, whole, point, fraction, exponent = ""] = match;
  const decimals = fraction === "" && trailingZero ? ".0" : point + fraction;
  const text = sign + (whole || "0") + decimals + exponent;
  return text === float.text ? float : leaf(float.kind, text, float.start, float.end, float.gap, float.flags);
}
