import { copyFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { npm, QUIET_INSTALL } from "../npm.mjs";
import { PLATFORMS, withSuffix } from "./platforms.mjs";

const HERE = import.meta.dirname;
const { optionalDependencies } = JSON.parse(readFileSync(join(HERE, "package.json"), "utf8"));

export const bunVersion = (platform) => optionalDependencies[`@oven/${PLATFORMS[platform].bun}`];

/** The path of Bun for a platform. npm installs for one platform at a time, so each gets a folder. */
export function installBun(platform) {
  const { os, cpu, bun } = PLATFORMS[platform];
  const folder = join(HERE, "node_modules", ".cache", `${bun}-${bunVersion(platform)}`);
  const program = join(folder, "node_modules", "@oven", bun, "bin", withSuffix("bun", platform));
  if (existsSync(program)) return program;
  mkdirSync(folder, { recursive: true });
  for (const name of ["package.json", "package-lock.json"])
    copyFileSync(join(HERE, name), join(folder, name));
  npm(folder, "ci", `--os=${os}`, `--cpu=${cpu}`, "--libc=glibc", "--include=optional", ...QUIET_INSTALL);
  // npm is silent when it cannot fetch an optional package.
  if (!existsSync(program)) throw new Error(`npm did not install @oven/${bun}`);
  return program;
}
