// npm's `prepare` script: builds the package, also when npm installs it from git.
//
// npm gets a git dependency ready by running `npm install` in a temporary clone. Under `--global`, which is how
// pre-commit installs a hook, that inner run inherits the flag. It then installs no development dependencies, and
// links the clone into the global folder, where the link outlives the clone.
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { env } = process;
const isGlobal = env.npm_config_global === "true" || env.npm_config_location === "global";
/** npm sets this for the inner run alone. The outer one runs this script again, before it packs the clone. */
const isInnerRun = env._PACOTE_NO_PREPARE_ !== undefined;

function npm(...args) {
  const here = ["--global=false", "--location=project", `--prefix=${process.cwd()}`];
  // Another package manager that runs this script names itself in npm_execpath.
  const [program, ...words] = /npm-cli\.js$/.test(env.npm_execpath ?? "")
    ? [process.execPath, env.npm_execpath]
    : ["npm"];
  const shell = program === "npm" && process.platform === "win32";
  execFileSync(program, [...words, ...args, ...here], { stdio: "inherit", shell });
}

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
  if (!existsSync("node_modules/esbuild")) {
    npm("ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--dry-run=false");
  }
  npm("run", "build");
  npm("run", "build:types");
}
