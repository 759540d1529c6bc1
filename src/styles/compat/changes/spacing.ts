/** Where JuliaFormatter's versions put spaces. */
import type { Changes } from "../change.js";

export const SPACING = {} satisfies Changes;
