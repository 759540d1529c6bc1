/** The changes between Runic's versions. */
import type { Changes } from "../change.js";

export const RUNIC = {} satisfies Changes;
