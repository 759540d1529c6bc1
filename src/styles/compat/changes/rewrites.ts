/** Which rewrites JuliaFormatter's versions make, and where. */
import type { Changes } from "../change.js";

export const REWRITES = {
  blueAddsNoReturn: {
    from: "2.1.0",
    until: "2.6.2",
    styles: ["blue"],
    description: "`always_use_return` is off unless it is set.",
    example: { code: "function double(x)\n    2x\nend" },
    options: { always_use_return: false },
  },
} satisfies Changes;
