/** What JuliaFormatter's versions count as an operator, and where one may break. */
import type { Changes } from "../change.js";

export const OPERATORS = {} satisfies Changes;
