import ignore, { type Ignore } from "ignore";
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { withoutByteOrderMark } from "../format/input.js";
import { isRepositoryRoot, repositoryRootOf, slashedRelative } from "./paths.js";

interface RuleFile {
  readonly folder: string;
  readonly rules: Ignore;
}

function readIfPresent(path: string): string | undefined {
  try {
    return withoutByteOrderMark(readFileSync(path, "utf8"));
  } catch {
    return undefined;
  }
}

/** In a submodule or a worktree, `.git` is a file that points to the real folder. */
function excludeFileOf(root: string): string {
  const pointer = readIfPresent(join(root, ".git"))?.replace(/^gitdir:/, "");
  const gitFolder = resolve(root, pointer?.trim() ?? ".git");
  return resolve(gitFolder, readIfPresent(join(gitFolder, "commondir"))?.trim() ?? "", "info", "exclude");
}

/** Git's ignore rules as they stand in one folder. All paths are real ones. */
export class GitignoreRules {
  /** The innermost file comes first. */
  private constructor(private readonly files: readonly RuleFile[]) {}

  /** The rules from the repository's root down to the folder. */
  static at(folder: string): GitignoreRules {
    const root = repositoryRootOf(folder) ?? folder;
    const descend = (to: string): GitignoreRules =>
      (to === root ? new GitignoreRules([]) : descend(dirname(to))).enter(to);
    return descend(folder);
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.files) {
      const { ignored, unignored } = rules.test(slashedRelative(folder, path) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The rules inside a direct subfolder. */
  enter(folder: string): GitignoreRules {
    const isRoot = isRepositoryRoot(folder);
    const own = [join(folder, ".gitignore"), ...(isRoot ? [excludeFileOf(folder)] : [])]
      .map(readIfPresent)
      .flatMap((text) => (text ? [{ folder, rules: ignore({ ignorecase: false }).add(text) }] : []));
    return new GitignoreRules([...own, ...(isRoot ? [] : this.files.map((file) => admitting(file, folder)))]);
  }
}

/** A folder that was named, or re-included further in, is entered although a rule would hide all it holds. */
function admitting(file: RuleFile, folder: string): RuleFile {
  const way = `${slashedRelative(file.folder, folder)}/`;
  if (!file.rules.ignores(way)) return file;
  const exception = `!/${way.replace(/[\\*?[\]]/g, "\\$&")}`;
  return { folder: file.folder, rules: ignore({ ignorecase: false }).add(file.rules).add(exception) };
}
