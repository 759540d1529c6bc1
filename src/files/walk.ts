import { readdirSync, statSync, type Dirent, type Stats } from "node:fs";
import { join } from "node:path";
import type { ConfigResolver } from "./config/resolver.js";
import { describeSystemError, FileError } from "./errors.js";
import { GitignoreRules, type Tracking } from "./gitignore.js";
import type { WalkOptions } from "./options.js";
import { isRepositoryRoot, realPath } from "./paths.js";
import { protectedFolders } from "./protected-folders.js";

export type Found =
  | { readonly kind: "file"; readonly path: string; readonly real: string; readonly stats: Stats }
  | { readonly kind: "skipped"; readonly path: string; readonly warning?: string }
  | { readonly kind: "error"; readonly path: string; readonly error: FileError };

interface Search extends WalkOptions {
  /** If given, a tracked file is taken although a `.gitignore` matches it. */
  readonly isTracked?: Tracking | undefined;
}

interface Link {
  readonly path: string;
  /** With the links above it resolved, but not its own. */
  readonly location: string;
  readonly rules: GitignoreRules;
}

class Walk {
  readonly found: Found[] = [];
  /** Real paths, so that a loop of links ends, and a file that is reached twice is formatted once. */
  private readonly seen = new Set<string>();
  /** Links come last, so that a file is reported by its own name where it can be. */
  private readonly links: Link[] = [];
  private describeProtected: ((folder: string) => string | undefined) | undefined;

  constructor(
    private readonly resolver: ConfigResolver,
    private readonly options: Search,
  ) {}

  addNamed(path: string): void {
    const stats = this.attempt(path, () => statSync(path));
    if (!stats) return;
    const real = realPath(path);
    if (!stats.isDirectory()) return this.addFile(path, real, stats);
    const refusal = this.refusalOf(real);
    if (refusal) this.found.push({ kind: "error", path, error: new FileError(path, refusal) });
    else if (!isRepositoryRoot(real) && this.resolver.isFolderIgnored(path))
      this.found.push({ kind: "skipped", path });
    else this.addFolder(path, real, () => GitignoreRules.at(real, this.options.isTracked));
    for (const link of this.links) this.follow(link);
    this.links.length = 0;
  }

  private addFile(path: string, real: string, stats: Stats | undefined): void {
    if (!stats || this.seen.has(real)) return;
    this.seen.add(real);
    this.found.push({ kind: "file", path, real, stats });
  }

  private addFolder(path: string, real: string, readRules: () => GitignoreRules): void {
    if (this.seen.has(real)) return;
    this.seen.add(real);
    const rules = readRules();
    const entries: Dirent[] = this.attempt(path, () => readdirSync(path, { withFileTypes: true })) ?? [];
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      // On foreign disks macOS keeps the attributes of `a.jl` in a binary `._a.jl`.
      if (entry.name === ".git" || entry.name.startsWith("._")) continue;
      const child = join(path, entry.name);
      const location = join(real, entry.name);
      if (entry.isSymbolicLink()) {
        this.links.push({ path: child, location, rules });
      } else if (entry.isDirectory()) {
        if (!rules.ignores(location, "folder") && this.mayEnter(child, location)) {
          this.addFolder(child, location, () => rules.enter(location));
        }
      } else if (entry.isFile() && this.isWanted(child) && !rules.ignores(location, "file")) {
        this.addFile(
          child,
          location,
          this.attempt(child, () => statSync(child)),
        );
      }
    }
  }

  private follow({ path, location, rules }: Link): void {
    let stats: Stats;
    try {
      stats = statSync(path);
    } catch {
      // A link to nowhere, such as the lock file of an editor, holds nothing to format.
      return;
    }
    if (rules.ignores(location, stats.isDirectory() ? "folder" : "file")) return;
    const real = realPath(path);
    if (stats.isFile() && this.isWanted(path)) this.addFile(path, real, stats);
    if (stats.isDirectory() && !this.seen.has(real) && this.mayEnter(path, real)) {
      this.addFolder(path, real, () => GitignoreRules.at(real, this.options.isTracked));
    }
  }

  private isWanted(path: string): boolean {
    try {
      return this.resolver.isWalked(path);
    } catch {
      // The same error comes up, and is reported, when the file's turn comes.
      return true;
    }
  }

  private mayEnter(path: string, real: string): boolean {
    const { recurse, force_recurse } = this.options;
    if (this.resolver.isFolderIgnored(path) || (!recurse && !force_recurse && isRepositoryRoot(real)))
      return false;
    const warning = this.refusalOf(real);
    if (warning) this.found.push({ kind: "skipped", path, warning });
    return !warning;
  }

  private refusalOf(folder: string): string | undefined {
    if (this.options.force_recurse) return undefined;
    const what = (this.describeProtected ??= protectedFolders())(folder);
    return what && `this is ${what}, which is formatted only with --force-recurse`;
  }

  private attempt<Value>(path: string, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      this.found.push({
        kind: "error",
        path,
        error: new FileError(path, `cannot read: ${describeSystemError(error)}`),
      });
      return undefined;
    }
  }
}

/** The named files, and the files to format in the named folders, in a fixed order. */
export function findFiles(paths: readonly string[], resolver: ConfigResolver, options: Search): Found[] {
  const walk = new Walk(resolver, options);
  for (const path of paths) walk.addNamed(path);
  return walk.found;
}
