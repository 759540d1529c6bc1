import { readFileSync } from "node:fs";

/** What differs between Node and the executables, whose build takes src/executable/runtime.ts instead. */
export interface Runtime {
  workerFile(): URL | string;
  /** Differs between any two builds that may format differently. */
  codeIdentity(): string | Buffer;
  /** The share of code that repays a thread's start, with and without a second core for its compiler. */
  readonly bytesPerThread: { readonly withSpareCore: number; readonly withoutSpareCore: number };
}

const MB = 1024 * 1024;

/** The build puts the worker's bundle beside every bundle that holds this module. */
const workerFile = (): URL => new URL("./worker.cjs", import.meta.url);

export const RUNTIME: Runtime = {
  workerFile,
  codeIdentity: () => readFileSync(workerFile()),
  bytesPerThread: { withSpareCore: MB, withoutSpareCore: 5 * MB },
};
