import { dirname, posix } from "node:path";
import type { LineRange } from "../styles/settings.js";
import { FileError } from "./errors.js";
import { gitSettingsOf } from "./git-settings.js";
import { decodeOutput, git, gitFields } from "./git.js";
import { realPath, repositoryRootOf, slashedRelative } from "./paths.js";

/** "all" is for a file that the revision does not have. */
export type Changes = "all" | readonly LineRange[];

/** Each of these undoes some setting that a user's git config may have. */
const DIFF_FLAGS = ["--no-color", "--no-ext-diff", "--no-textconv", "--find-renames", "--ignore-submodules"];
const PATCH_FLAGS = [
  "--unified=0",
  "--full-index",
  "--inter-hunk-context=0",
  "--src-prefix=a/",
  "--dst-prefix=b/",
];

const C_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  t: "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
};

/** From `b/name`, which git follows by a tab if it has a space, and quotes as C does if it is unusual. */
function nameInHeader(field: string): string {
  const unescape = (_: string, code: string): string =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (C_ESCAPES[code] ?? code);
  const name = field.replace(/\t$/, "");
  const bytes = name.startsWith('"') ? name.slice(1, -1).replace(/\\([0-7]{3}|.)/g, unescape) : name;
  return decodeOutput(bytes).slice("b/".length);
}

function* parseDiff(diff: string): Generator<[name: string, changes: Changes, olderBlob?: string]> {
  // A line of content starts with + or -, so it cannot be taken for the start of a file or of a hunk.
  for (const section of `\n${diff}`.split("\ndiff --git ").slice(1)) {
    const [header, ...hunks] = section.split("\n@@ ");
    const field = /\n\+\+\+ ([^\n]*)/.exec(header)?.[1];
    if (field === undefined || field === "/dev/null") continue;
    const ranges = hunks.flatMap((hunk): LineRange[] => {
      const [, first, count = "1"] = /\+(\d+)(?:,(\d+))?/.exec(hunk) ?? [];
      return count === "0" ? [] : [[Number(first), Number(first) + Number(count) - 1]];
    });
    if (header.includes("\n--- /dev/null")) yield [nameInHeader(field), "all"];
    else yield [nameInHeader(field), ranges, /\nindex (\w+)\.\./.exec(header)?.[1]];
  }
}

/** How one repository's files differ from a commit. Names are as git writes them, from the root. */
class RepositoryChanges {
  /** Has an entry for every tracked file. */
  private readonly changes = new Map<string, Changes>();
  private readonly olderBlobs = new Map<string, string>();
  private readonly trackedFolders = new Set<string>();
  /** Files of which git shows no lines, as under the `-diff` attribute, with their old and new names. */
  private readonly opaque = new Map<string, string[]>();
  private readonly ignoresCase: boolean;
  /** Undefined before the first commit, when everything is new. */
  private readonly commit: string | undefined;

  constructor(
    private readonly root: string,
    revision: string,
  ) {
    const commit = git(root, [
      "rev-parse",
      "--quiet",
      "--verify",
      "--end-of-options",
      `${revision}^{commit}`,
    ]);
    if (commit === undefined && revision !== "HEAD")
      throw new FileError(root, `git knows no commit ${JSON.stringify(revision)}`);
    this.commit = commit?.trim();
    this.ignoresCase = gitSettingsOf(root).ignoresCase;
    for (const name of gitFields(root, ["ls-files", "-z"])) this.track(this.keyOf(name));
    if (this.commit && this.readPatch([]).includes("\nBinary files ")) this.findOpaqueFiles();
  }

  isTracked(name: string): boolean {
    return this.changes.has(this.keyOf(name)) || this.trackedFolders.has(this.keyOf(name));
  }

  of(name: string): Changes {
    const key = this.keyOf(name);
    // Only now, since most such files are true binaries, which may be huge.
    const names = this.opaque.get(key);
    if (names) this.readPatch(["--text"], names);
    return this.changes.get(key) ?? "all";
  }

  olderText(name: string): string | undefined {
    const blob = this.of(name) === "all" ? undefined : this.olderBlobs.get(this.keyOf(name));
    return blob && decodeOutput(git(this.root, ["cat-file", "blob", blob]) ?? "");
  }

  /** Where a disk does not tell `A.jl` from `a.jl`, git may know a file by the other name. */
  private keyOf(name: string): string {
    return this.ignoresCase ? name.normalize().toLowerCase() : name;
  }

  private track(key: string): void {
    this.changes.set(key, this.commit ? [] : "all");
    for (let up = posix.dirname(key); !this.trackedFolders.has(up); up = posix.dirname(up)) {
      this.trackedFolders.add(up);
    }
  }

  private diffArguments(flags: readonly string[], names: readonly string[] = []): string[] {
    return ["--literal-pathspecs", "diff", ...DIFF_FLAGS, ...flags, this.commit as string, "--", ...names];
  }

  private readPatch(flags: readonly string[], names?: readonly string[]): string {
    const patch = git(this.root, this.diffArguments([...PATCH_FLAGS, ...flags], names)) ?? "";
    for (const [name, changes, olderBlob] of parseDiff(patch)) {
      this.changes.set(this.keyOf(name), changes);
      if (olderBlob) this.olderBlobs.set(this.keyOf(name), olderBlob);
    }
    return patch;
  }

  /** A record is `added⇥removed⇥name`, with `-` for no count. A rename has its two names in the next fields. */
  private findOpaqueFiles(): void {
    const fields = gitFields(this.root, this.diffArguments(["--numstat", "-z"]));
    for (let at = 0; at < fields.length;) {
      const record = fields[at++];
      const name = record.replace(/^\S+\t\S+\t/, "");
      const names = name === "" ? [fields[at++], fields[at++]] : [name];
      if (record.startsWith("-")) this.opaque.set(this.keyOf(names[names.length - 1]), names);
    }
  }
}

/** Tells which lines of a file differ from a revision, asking git once per repository. */
export class ChangedLines {
  private readonly repositories = new Map<string, RepositoryChanges | Error>();

  constructor(private readonly revision: string) {}

  /** Throws a `FileError`. */
  of(path: string): Changes {
    const [repository, name] = this.locate(path);
    return repository.of(name);
  }

  /** What the revision has for a file that was edited since. Throws a `FileError`. */
  olderText(path: string): string | undefined {
    const [repository, name] = this.locate(path);
    return repository.olderText(name);
  }

  /** Whether git tracks the file at a real path, or anything in the folder there. */
  readonly isTracked = (path: string): boolean => {
    const root = repositoryRootOf(dirname(path));
    if (root === undefined) return false;
    const repository = this.repositoryAt(root);
    return !(repository instanceof Error) && repository.isTracked(slashedRelative(root, path));
  };

  private locate(path: string): [RepositoryChanges, name: string] {
    const real = realPath(path);
    const root = repositoryRootOf(dirname(real));
    if (root === undefined)
      throw new FileError(path, "cannot find its changed lines: it is not in a git repository");
    const repository = this.repositoryAt(root);
    if (repository instanceof Error) throw repository;
    return [repository, slashedRelative(root, real)];
  }

  private repositoryAt(root: string): RepositoryChanges | Error {
    let repository = this.repositories.get(root);
    if (!repository) {
      try {
        repository = new RepositoryChanges(root, this.revision);
      } catch (error) {
        repository = error as Error;
      }
      this.repositories.set(root, repository);
    }
    return repository;
  }
}
