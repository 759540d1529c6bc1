import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { chromium } from "playwright-core";

/** The full path of a program on the PATH. A missing one fails the tests; it does not skip them. */
export function findTool(name: string): string {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => resolve(folder, name))
    .find(existsSync);
  if (!found) throw new Error(`${name} is not installed. On Debian, run .ci/install-e2e-tools.`);
  return found;
}

export function launchChromium() {
  const executablePath = findTool(process.env.CHROMIUM ?? "chromium");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}
