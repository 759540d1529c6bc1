/** `return` may become `return nothing`, also within quotes and macro arguments, unless it is the whole of one. */
import { isRebound } from "../../../syntax/bindings.js";
import { Kind } from "../../../syntax/kind.js";
import { lastChild } from "../../../syntax/node.js";
import { type Allowance, isInspected } from "../allowance.js";
import { isBareReturn, isIdentifier } from "../shapes.js";

export const bareReturn: Allowance = {
  kinds: [Kind.Return],
  isActive: (settings) => settings.layout.bareReturn === "nothing",
  accepts: (c, before, after, _, role) =>
    isBareReturn(before) &&
    after.kind === Kind.Return &&
    isIdentifier(lastChild(after), "nothing") &&
    !isInspected(c.settings, role) &&
    !isRebound(c.input.root, "nothing", before.start),
};
