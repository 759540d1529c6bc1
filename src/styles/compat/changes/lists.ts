/** How JuliaFormatter's versions lay out lists, matrices and generators. */
import type { Changes } from "../change.js";

export const LISTS = {} satisfies Changes;
