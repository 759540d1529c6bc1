import { execSync } from "node:child_process";
import { resolve } from "node:path";

/** Packages the extension, and returns the path of the .vsix. */
export function buildVsix(): string {
  execSync("npm ci --ignore-scripts --no-audit --no-fund && npm run package", {
    cwd: "editors/vscode",
    stdio: "pipe",
  });
  return resolve("editors/vscode/jlformat.vsix");
}
