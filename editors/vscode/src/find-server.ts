import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

const INSTALLED_PROGRAM = join("node_modules", "jlformat", "dist", "jlformat.cjs");

/** The jlformat that `npx` would run in a folder: the one in its node_modules, or in the nearest above. */
function installedFor(folder: string): string | undefined {
  const program = join(folder, INSTALLED_PROGRAM);
  if (existsSync(program)) return program;
  return dirname(folder) === folder ? undefined : installedFor(dirname(folder));
}

/** The program of the first folder that has one. */
export function findInstalledServer(folders: readonly string[]): string | undefined {
  return folders.map(installedFor).find((program) => program !== undefined);
}
