import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, join } from "node:path";
import { isRepositoryRoot, leadsInside, realPath, slashedRelative } from "./paths.js";

/** Julia makes these beside `packages`. */
const DEPOT_PARTS = ["registries", "compiled", "artifacts"];

/** Says what a real path is, if formatting all that it holds is almost surely a slip. */
export function protectedFolders(): (folder: string) => string | undefined {
  const home = realPath(homedir());
  const listed = (process.env.JULIA_DEPOT_PATH ?? "").split(delimiter).filter((entry) => entry !== "");
  const depots = new Set(
    [join(home, ".julia"), ...listed].map((entry) => realPath(entry.replace(/^~/, () => home))),
  );
  const isDepot = (folder: string): boolean =>
    depots.has(folder) ||
    (existsSync(join(folder, "packages")) && DEPOT_PARTS.some((part) => existsSync(join(folder, part))));

  return (folder) => {
    if (folder === home) return "your home folder";
    if (leadsInside(slashedRelative(folder, home)) && !isRepositoryRoot(folder)) {
      return "above your home folder";
    }
    if (isDepot(folder)) return "a Julia depot";
    return basename(folder) === "packages" && isDepot(dirname(folder)) ? "part of a Julia depot" : undefined;
  };
}
