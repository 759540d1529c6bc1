/** A bare name directly in a struct may gain `::Any`. */
import { isRebound } from "../../../syntax/bindings.js";
import { Kind } from "../../../syntax/kind.js";
import { type Allowance, isOpenOrOpened } from "../allowance.js";
import { Role } from "../place.js";
import { isIdentifier } from "../shapes.js";

export const annotateUntypedFieldsWithAny: Allowance = {
  kinds: [Kind.Identifier, Kind.Var],
  isActive: (settings, scope) => settings.annotate_untyped_fields_with_any && isOpenOrOpened(settings, scope),
  accepts(c, before, after, scope, role) {
    if (role !== Role.Field || after.kind !== Kind.Declaration) return false;
    if (!isIdentifier(after.children[2], "Any") || isRebound(c.input.root, "Any", before.start)) return false;
    c.same(before, after.children[0], scope);
    return true;
  },
};
