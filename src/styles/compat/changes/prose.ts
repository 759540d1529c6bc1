/** How JuliaFormatter's versions treat docstrings and Markdown. */
import type { Changes } from "../change.js";

export const PROSE = {} satisfies Changes;
