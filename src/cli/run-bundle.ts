import { readFileSync } from "node:fs";
import { Script } from "node:vm";

/** Compiled code suits only the V8 that made it. V8 checks that too, and otherwise compiles afresh. */
export function codeCachePath(bundle: string): string {
  return `${bundle}.${process.versions.v8}-${process.arch}.cache`;
}

/** Runs a CommonJS bundle as `require` would, but from V8's compiled code if that is given. */
export function runBundle(
  bundle: string,
  load: NodeJS.Require,
  cachedData?: Buffer,
): { exports: unknown; script: Script } {
  const source = `(function (module, exports, require, __filename) {${readFileSync(bundle, "utf8")}\n})`;
  const script = new Script(source, { filename: bundle, cachedData });
  const loaded = { exports: {} };
  (script.runInThisContext() as (...scope: unknown[]) => void)(loaded, loaded.exports, load, bundle);
  return { exports: loaded.exports, script };
}
