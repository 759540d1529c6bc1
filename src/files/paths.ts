import { existsSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** Patterns tell the two apart: `gen/` matches only a folder. */
export type PathKind = "file" | "folder";

/** Resolves links as far as the path exists: an editor may name a file that is not saved yet. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const absolute = resolve(path);
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
  }
}

/** The way from one absolute path to another, with `/` on every system, as patterns and git write it. */
export function slashedRelative(folder: string, path: string): string {
  const way = path.startsWith(folder + sep) ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === "/" ? way : way.replaceAll(sep, "/");
}

/** Whether a result of `slashedRelative` leads to something strictly inside the folder. */
export function leadsInside(way: string): boolean {
  return way !== "" && way !== ".." && !way.startsWith("../") && !isAbsolute(way);
}

/** Whether an absolute path is the folder, or lies in it. */
export function contains(folder: string, path: string): boolean {
  const way = slashedRelative(folder, path);
  return way === "" || leadsInside(way);
}

/** No shell expands the `~` of `--config=~/a.toml`, and an editor starts us without a shell. */
export function expandHome(path: string): string {
  const hasTilde = path === "~" || path.startsWith("~/") || path.startsWith(`~${sep}`);
  return hasTilde ? homedir() + path.slice(1) : path;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** `.git` is a folder in a clone, and a file in a submodule or a worktree. */
export function isRepositoryRoot(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

export function repositoryRootOf(folder: string): string | undefined {
  if (isRepositoryRoot(folder)) return folder;
  const parent = dirname(folder);
  return parent === folder ? undefined : repositoryRootOf(parent);
}
