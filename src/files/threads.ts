import { availableParallelism } from "node:os";
import { RUNTIME } from "./runtime.js";

/**
 * How many threads finish soonest, up to `most`. Each thread compiles the formatter for itself, in the background,
 * so one thread already keeps two cores busy for its first seconds. A thread that takes such a core from a
 * compiler repays only a much larger share.
 */
export function threadsFor(jobs: number, bytes: number, most = Infinity, cores?: number): number {
  const { withSpareCore, withoutSpareCore } = RUNTIME.bytesPerThread;
  if (bytes < 2 * withSpareCore) return 1;
  cores ??= availableParallelism();
  const useful = Math.max(
    Math.min(bytes / withSpareCore, cores / 2),
    Math.min(bytes / withoutSpareCore, cores),
  );
  return Math.max(1, Math.floor(Math.min(useful, jobs, most)));
}
