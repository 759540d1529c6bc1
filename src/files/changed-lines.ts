import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import type { LineRange } from "../styles/settings.js";
import { errorCode, FileError } from "./errors.js";
import { realPath, repositoryRootOf, slashedRelative } from "./paths.js";

/** "all" is for a file that the revision does not have. */
export type Changes = "all" | readonly LineRange[];

/** Each of these undoes some setting that a user's git config may have. */
const DIFF_FLAGS = [
  "--unified=0",
  "--inter-hunk-context=0",
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "--find-renames",
  "--ignore-submodules",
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

/** The output has one character per byte, since the diff may hold any encoding. Undefined if git says "no". */
function git(root: string, args: readonly string[]): string | undefined {
  const { error, status, stdout, stderr } = spawnSync("git", args, { cwd: root, maxBuffer: Infinity });
  if (errorCode(error) === "ENOENT")
    throw new FileError(root, "git is needed to find the changed lines, and is not on the PATH");
  if (status === 0) return stdout.toString("latin1");
  if (status === 1 && stderr.length === 0) return undefined;
  throw new FileError(root, `git failed: ${error?.message ?? stderr.toString().trim()}`);
}

function decodeName(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString("utf8");
}

/** From `b/name`, which git follows by a tab if it has a space, and quotes as C does if it is unusual. */
function nameInHeader(field: string): string {
  const unescape = (_: string, code: string): string =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (C_ESCAPES[code] ?? code);
  const name = field.replace(/\t$/, "");
  const bytes = name.startsWith('"') ? name.slice(1, -1).replace(/\\([0-7]{3}|.)/g, unescape) : name;
  return decodeName(bytes).slice("b/".length);
}

function parseDiff(diff: string, changes: Map<string, Changes>): void {
  // A line of content starts with + or -, so it cannot be taken for the start of a file or of a hunk.
  for (const section of `\n${diff}`.split("\ndiff --git ").slice(1)) {
    const [header, ...hunks] = section.split("\n@@ ");
    const field = /\n\+\+\+ ([^\n]*)/.exec(header)?.[1];
    if (field === undefined || field === "/dev/null") continue;
    const ranges = hunks.flatMap((hunk): LineRange[] => {
      const [, first, count = "1"] = /\+(\d+)(?:,(\d+))?/.exec(hunk) ?? [];
      return count === "0" ? [] : [[Number(first), Number(first) + Number(count) - 1]];
    });
    changes.set(nameInHeader(field), header.includes("\n--- /dev/null") ? "all" : ranges);
  }
}

/** Has an entry for every tracked file. */
function changesIn(root: string, revision: string): Map<string, Changes> {
  const commit = git(root, ["rev-parse", "--quiet", "--verify", "--end-of-options", `${revision}^{commit}`]);
  // Before the first commit, everything is new.
  if (commit === undefined && revision === "HEAD") return new Map();
  if (commit === undefined) throw new FileError(root, `git knows no commit ${JSON.stringify(revision)}`);
  const tracked = decodeName(git(root, ["ls-files", "-z"]) ?? "").split("\0");
  const changes = new Map<string, Changes>(tracked.map((name) => [name, []]));
  parseDiff(git(root, ["diff", ...DIFF_FLAGS, commit.trim(), "--"]) ?? "", changes);
  return changes;
}

/** Tells which lines of a file differ from a revision, asking git once per repository. Throws a `FileError`. */
export function changedLinesSince(revision: string): (path: string) => Changes {
  const repositories = new Map<string, Map<string, Changes> | Error>();
  return (path) => {
    const real = realPath(path);
    const root = repositoryRootOf(dirname(real));
    if (root === undefined)
      throw new FileError(path, "cannot find its changed lines: it is not in a git repository");
    let changes = repositories.get(root);
    if (!changes) {
      try {
        changes = changesIn(root, revision);
      } catch (error) {
        changes = error as Error;
      }
      repositories.set(root, changes);
    }
    if (changes instanceof Error) throw changes;
    return changes.get(slashedRelative(root, real)) ?? "all";
  };
}
