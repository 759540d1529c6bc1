/** `return` may become `return nothing`, in quotes and macro arguments too. */
import { Kind } from "../../../syntax/kind.js";
import { lastChild } from "../../../syntax/node.js";
import type { Allowance } from "../allowance.js";
import { isBareReturn, isIdentifier } from "../shapes.js";

export const bareReturn: Allowance = {
  kinds: [Kind.Return],
  isActive: (settings) => settings.layout.bareReturn === "nothing",
  accepts: (_, before, after) =>
    isBareReturn(before) && after.kind === Kind.Return && isIdentifier(lastChild(after), "nothing"),
};
