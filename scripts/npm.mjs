import { execFileSync } from "node:child_process";

/** Runs the npm that runs this script, in `folder`, also under `--global`. */
export function npm(folder, ...args) {
  const words = [...args, "--global=false", "--location=project", "--prefix=."];
  const options = { cwd: folder, stdio: "inherit" };
  // Another package manager names itself here. On Windows, `npm` is a batch file, which only a shell can start.
  const { npm_execpath: script = "" } = process.env;
  if (script.endsWith("npm-cli.js")) execFileSync(process.execPath, [script, ...words], options);
  else execFileSync("npm", words, { ...options, shell: process.platform === "win32" });
}

/** For `npm ci`. */
export const QUIET_INSTALL = ["--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
