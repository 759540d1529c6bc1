/** Suits V8's optimising compiler to the size of the job. Only the command does this: it owns its process. */
import { setFlagsFromString } from "node:v8";

/** Below this, the job is over before optimised code arrives, and compiling it only takes the processor away. */
const SMALL_JOB_BYTES = 64 * 1024;

export function tuneEngine(bytes: number): void {
  if (bytes < SMALL_JOB_BYTES) {
    setFlagsFromString("--no-turbofan");
  } else {
    // Every thread compiles the formatter for itself, and with V8's usual inlining that takes longer than the work.
    setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  }
}
