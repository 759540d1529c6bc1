import { parse } from "node:path";
import { errorCode, FileError } from "./errors.js";

/**
 * Runs git in a repository. The output has one character per byte, since a diff may hold any encoding.
 * Undefined if git says "no". Throws a `FileError`.
 */
export function git(root: string, args: readonly string[]): string | undefined {
  // Loaded on demand, since it would slow every start.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { error, status, stdout, stderr } = spawnSync("git", ["-C", root, ...args], {
    // Windows looks for a program in the working folder first, where a repository could hold a git.exe.
    cwd: parse(process.execPath).root,
    // This variable would beat `--unified`.
    env: { ...process.env, GIT_DIFF_OPTS: undefined },
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (errorCode(error) === "ENOENT")
    throw new FileError(root, "git is needed to find the changed lines, and is not on the PATH");
  if (status === 0) return stdout.toString("latin1");
  if (status === 1 && stderr.length === 0) return undefined;
  throw new FileError(root, `git failed: ${error?.message ?? stderr.toString().trim()}`);
}

export function decodeOutput(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString("utf8");
}

/** The fields that git prints under `-z`. */
export function gitFields(root: string, args: readonly string[]): string[] {
  return decodeOutput(git(root, args) ?? "")
    .split("\0")
    .slice(0, -1);
}
