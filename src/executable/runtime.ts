// Takes the place of src/files/runtime.ts.
import type { Runtime } from "../files/runtime.js";

/** The build fills these in. */
declare const IS_MACHINE_CODE: boolean;
declare const SOURCE_DIGEST: string;

const KB = 1024;
const MB = 1024 * KB;

export const RUNTIME: Runtime = {
  // The second entry point, inside the executable.
  workerFile: () => "./files/worker.js",
  codeIdentity: () => SOURCE_DIGEST,
  // Machine code has nothing to warm up. Bytecode has more than in Node.
  bytesPerThread: IS_MACHINE_CODE
    ? { withSpareCore: 256 * KB, withoutSpareCore: 256 * KB }
    : { withSpareCore: 4 * MB, withoutSpareCore: 32 * MB },
};
