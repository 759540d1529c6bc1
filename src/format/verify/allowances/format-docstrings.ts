/** The text of a docstring may change, but not the code interpolated into it. */
import { isDefinition } from "../../../syntax/definitions.js";
import { Kind } from "../../../syntax/kind.js";
import { expressionsOf, isDocMacroCall } from "../../../syntax/queries.js";
import { type Allowance, isOpen, isRunic } from "../allowance.js";
import { compareInterpolations } from "../literals.js";
import { Role, scopeInside } from "../place.js";

export const formatDocstrings: Allowance = {
  kinds: [Kind.Doc],
  isActive: (settings) => settings.format_docstrings,
  accepts(c, before, after, scope) {
    // In a macro call or a quote, a string above anything else may be data: `"--verbose"⏎action = :store_true`.
    if (after.kind !== Kind.Doc || !(isOpen(scope) || isDefinition(before.children[1]))) return false;
    compareInterpolations(c, before.children[0], after.children[0], scope);
    c.same(before.children[1], after.children[1], scope, Role.Signature);
    return true;
  },
};

export const formatFieldDocstrings: Allowance = {
  kinds: [Kind.String],
  isActive: (settings) => settings.format_docstrings,
  accepts(c, before, after, scope, role) {
    if (role !== Role.FieldDocstring || after.kind !== Kind.String) return false;
    compareInterpolations(c, before, after, scope);
    return true;
  },
};

/** Runic also formats the string in `@doc "text" f`. */
export const runicDocMacro: Allowance = {
  kinds: [Kind.MacroCall, Kind.ParenMacroCall],
  isActive: (settings) => settings.format_docstrings && isRunic(settings),
  accepts(c, before, after, scope) {
    if (after.kind !== before.kind || !isDocMacroCall(before)) return false;
    const olds = expressionsOf(before);
    const news = expressionsOf(after);
    if (olds[1]?.kind !== Kind.String || news[1]?.kind !== Kind.String) return false;
    const inside = scopeInside(before, scope);
    compareInterpolations(c, olds[1], news[1], inside);
    c.sameEach(before, olds.toSpliced(1, 1), news.toSpliced(1, 1), inside);
    return true;
  },
};
