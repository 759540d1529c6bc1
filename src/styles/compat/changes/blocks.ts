/** How JuliaFormatter's versions lay out blocks, statements and comments. */
import type { Changes } from "../change.js";

export const BLOCKS = {} satisfies Changes;
