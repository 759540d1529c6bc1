import { readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { ConfigResolver } from "../config/resolver.js";
import { decodeConfig } from "../decode.js";
import { FileError, type Problem, toProblem } from "../errors.js";
import { extensionOf } from "../language.js";
import { contains, realPath, slashedRelative } from "../paths.js";
import { readBytes } from "../read.js";
import { findFiles } from "../walk.js";

/** Code, and what may tell of a formatter. A Makefile has no extension. */
const EXTENSIONS = ["jl", "md", "jmd", "qmd", "ipynb", "yml", "yaml", "toml", "sh", "bash", "mk", ""];

/** For `a/b/c.jl`, `a` and `a/b`. */
export function foldersAbove(file: string): string[] {
  return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index));
}

/** The files of a project, by their paths from its top, and what went wrong in reading them. */
export class Project {
  readonly root: string;
  /** Those that git does not ignore, in a fixed order. */
  readonly files: string[] = [];
  readonly juliaFiles: readonly string[];
  private readonly problems = new Map<string, Problem>();

  /** Throws a `FileError` if the folder cannot be walked. */
  constructor(folder: string) {
    this.root = realPath(folder);
    const everything = new ConfigResolver({ config: false, extensions: EXTENSIONS });
    for (const found of findFiles([this.root], everything, {})) {
      if (found.kind === "error" && found.path === this.root) throw found.error;
      if (found.kind === "error") this.warn(toProblem(found.error));
      if (found.kind !== "file") continue;
      if (found.path === this.root) throw new FileError(folder, "it is not a folder");
      if (contains(this.root, found.real)) this.files.push(this.fileAt(found.real));
    }
    this.juliaFiles = this.files.filter((file) => extensionOf(file) === "jl");
  }

  get warnings(): Problem[] {
    return [...this.problems.values()];
  }

  /** Nothing here ends the search, so every problem is a warning. Each is told once. */
  warn(problem: Problem): void {
    const { path, line, message } = problem;
    this.problems.set(JSON.stringify([path, line, message]), { ...problem, name: "Warning" });
  }

  pathOf(file: string): string {
    return join(this.root, file);
  }

  fileAt(path: string): string {
    return slashedRelative(this.root, path);
  }

  /** Whether or not git ignores them. */
  filesIn(folder: string, names: RegExp): string[] {
    try {
      const found = readdirSync(this.pathOf(folder)).filter((name) => names.test(name));
      return found.sort().map((name) => posix.join(folder, name));
    } catch {
      return [];
    }
  }

  /** Makes something of a file's text. If that fails, there is a warning and no result. */
  attempt<Value>(file: string, use: (text: string, path: string) => Value): Value | undefined {
    const path = this.pathOf(file);
    try {
      // Reading a pipe would never end.
      if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return undefined;
      return use(decodeConfig(readBytes(path), path), path);
    } catch (error) {
      this.warn(toProblem(error, path));
      return undefined;
    }
  }
}
