import { readFileSync } from "node:fs";
import { Script } from "node:vm";

/** Compiled code suits only the V8 that made it. V8 checks that too, and otherwise compiles afresh. */
export function codeCachePath(bundle: string): string {
  return `${bundle}.${process.versions.v8}-${process.arch}.cache`;
}

/**
 * Runs a bundle as `require` would, but from V8's compiled code if that is given. scripts/code-cache.mjs has made it
 * ASCII and wrapped it in a function, since decoding it and copying it into a wrapper would slow every start.
 */
export function runBundle(
  bundle: string,
  load: NodeJS.Require,
  cachedData?: Buffer,
): { exports: unknown; script: Script } {
  const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle, cachedData });
  const loaded = { exports: {} };
  (script.runInThisContext() as (...scope: unknown[]) => void)(loaded, loaded.exports, load, bundle);
  return { exports: loaded.exports, script };
}
