/** In JuliaFormatter 1, `- 2` may become `-2`, but not as an exponent: Julia treats `x^-2` in a way of its own. */
import { Kind } from "../../../syntax/kind.js";
import { floatValue, integerValue } from "../../../syntax/literals.js";
import { type Allowance, isOpenOrOpened } from "../allowance.js";
import { Role } from "../place.js";

const INT64_LIMIT = 2n ** 63n;

export const signedNumbers: Allowance = {
  kinds: [Kind.Prefix],
  isActive: (settings, scope) => settings.quirks.tightensUnaryOperators && isOpenOrOpened(settings, scope),
  accepts(_, before, after, __, role) {
    const [sign, number] = before.children;
    if (after.kind !== number.kind || role === Role.Exponent) return false;
    if (!/^[-+]$/.test(sign.text) || after.text[0] !== sign.text || !/^[\d.]/.test(number.text)) return false;
    const digits = after.text.slice(1);
    if (number.kind === Kind.Integer)
      return integerValue(digits) === integerValue(number.text) && integerValue(digits) < INT64_LIMIT;
    const [old, joined] = [floatValue(number.text), floatValue(digits)];
    return old.value === joined.value && old.bits === joined.bits;
  },
};
