/** Takes the place of src/cli/engine.ts. An executable does not run on V8, so there is nothing to tune. */
export const tuneEngine: typeof import("../cli/engine.js").tuneEngine = () => {};
