// npm's `prepare` script: builds the package, also when npm installs it from git.
//
// npm gets a git dependency ready by running `npm install` in a temporary clone. Under `--global`, which is how
// pre-commit installs a hook, that inner run inherits the flag. It then installs no development dependencies, and
// links the clone into the global folder, where the link outlives the clone.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { npm, QUIET_INSTALL } from "./npm.mjs";

const { env } = process;
const isGlobal = env.npm_config_global === "true" || env.npm_config_location === "global";
/** npm sets this for the inner run alone. The outer one runs this script again, before it packs the clone. */
const isInnerRun = env._PACOTE_NO_PREPARE_ !== undefined;

/** Puts back the empty folder that the outer run is about to unpack into. */
function removeLinkToClone() {
  const lib = process.platform === "win32" ? "" : "lib";
  const installed = join(env.npm_config_global_prefix, lib, "node_modules", env.npm_package_name);
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync(".")) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (isGlobal && isInnerRun) {
  removeLinkToClone();
} else {
  if (!existsSync("node_modules/esbuild"))
    npm(".", "ci", "--include=dev", "--dry-run=false", ...QUIET_INSTALL);
  npm(".", "run", "build");
  npm(".", "run", "build:types");
}
