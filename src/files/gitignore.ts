import ignore, { type Ignore } from "ignore";
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { withoutByteOrderMark } from "../format/input.js";
import { gitSettingsOf } from "./git-settings.js";
import { isRepositoryRoot, type PathKind, repositoryRootOf, slashedRelative } from "./paths.js";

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

/** Says whether git tracks a file, or anything in a folder. To git, what is tracked is never ignored. */
export type Tracking = (path: string) => boolean;

interface Repository {
  readonly ignoresCase: boolean;
  readonly isTracked: Tracking | undefined;
}

/** Git's ignore rules as they stand in one folder. All paths are real ones. */
export class GitignoreRules {
  private constructor(
    private readonly repository: Repository,
    /** The innermost file comes first. */
    private readonly files: readonly RuleFile[] = [],
    /** For a folder that is ignored, and was entered only for the tracked files in it. */
    private readonly hidesAll = false,
  ) {}

  /** The rules from the repository's root down to the folder. */
  static at(folder: string, isTracked?: Tracking): GitignoreRules {
    const root = repositoryRootOf(folder) ?? folder;
    const descend = (to: string): GitignoreRules =>
      (to === root ? new GitignoreRules({ ignoresCase: false, isTracked }) : descend(dirname(to))).within(to);
    return descend(folder);
  }

  ignores(path: string, kind: PathKind): boolean {
    return this.matches(path, kind) && !this.repository.isTracked?.(path);
  }

  /** The rules inside a direct subfolder. */
  enter(folder: string): GitignoreRules {
    const hidesAll = this.repository.isTracked !== undefined && this.matches(folder, "folder");
    return this.within(folder, { hidesAll });
  }

  private matches(path: string, kind: PathKind): boolean {
    if (this.hidesAll) return true;
    for (const { folder, rules } of this.files) {
      const { ignored, unignored } = rules.test(
        slashedRelative(folder, path) + (kind === "folder" ? "/" : ""),
      );
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  private within(folder: string, { hidesAll = false } = {}): GitignoreRules {
    if (isRepositoryRoot(folder)) {
      const { excludesFile, ignoresCase } = gitSettingsOf(folder);
      const paths = [
        join(folder, ".gitignore"),
        excludeFileOf(folder),
        ...(excludesFile ? [excludesFile] : []),
      ];
      return new GitignoreRules({ ...this.repository, ignoresCase }, readRules(paths, folder, ignoresCase));
    }
    const { ignoresCase } = this.repository;
    const own = readRules([join(folder, ".gitignore")], folder, ignoresCase);
    const outer = this.files.map((file) => admitting(file, folder, ignoresCase));
    return new GitignoreRules(this.repository, [...own, ...outer], hidesAll);
  }
}

function readRules(paths: readonly string[], folder: string, ignorecase: boolean): RuleFile[] {
  return paths
    .map(readIfPresent)
    .flatMap((text) => (text ? [{ folder, rules: ignore({ ignorecase }).add(text) }] : []));
}

/** A folder that was named, or re-included further in, is entered although a rule would hide all it holds. */
function admitting(file: RuleFile, folder: string, ignorecase: boolean): RuleFile {
  const way = `${slashedRelative(file.folder, folder)}/`;
  if (!file.rules.ignores(way)) return file;
  const exception = `!/${way.replace(/[\\*?[\]]/g, "\\$&")}`;
  return { folder: file.folder, rules: ignore({ ignorecase }).add(file.rules).add(exception) };
}
