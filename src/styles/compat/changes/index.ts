/** The table of the peers' changes. `compat` and the page of versions both follow from it. */
import type { Changes } from "../change.js";
import type { Peer } from "../version.js";
import { BLOCKS } from "./blocks.js";
import { LISTS } from "./lists.js";
import { OPERATORS } from "./operators.js";
import { PROSE } from "./prose.js";
import { REWRITES } from "./rewrites.js";
import { RUNIC } from "./runic.js";
import { SPACING } from "./spacing.js";

const JULIA_FORMATTER = { ...SPACING, ...OPERATORS, ...LISTS, ...BLOCKS, ...REWRITES, ...PROSE };

export const CHANGES: Readonly<Record<Peer, Changes>> = { JuliaFormatter: JULIA_FORMATTER, Runic: RUNIC };

export type QuirkName = keyof typeof JULIA_FORMATTER | keyof typeof RUNIC;

/** For each row of the table, whether the version that `compat` names behaves as the row says. */
export type Quirks = { readonly [Name in QuirkName]: boolean };
