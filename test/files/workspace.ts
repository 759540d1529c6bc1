import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export type Tree = Record<string, string | Buffer>;

/** A temporary folder with the given files, removed when the test ends. */
export function workspace(tree: Tree = {}) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), "jlformat-")));
  onTestFinished(() => rmSync(top, { recursive: true, force: true }));
  const root = join(top, "project");
  const home = join(top, "home");
  mkdirSync(root);
  mkdirSync(home);
  // Nothing of the developer's own set-up (git config, caches, colour settings) reaches a test.
  const env = { PATH: process.env.PATH, HOME: home, USERPROFILE: home, GIT_CONFIG_NOSYSTEM: "1" };

  const path = (name = "") => join(root, name);
  const read = (name: string) => readFileSync(path(name), "utf8");
  function write(files: Tree) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    }
  }
  function git(...args: string[]) {
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
    return execFileSync("git", [...identity, ...args], { cwd: root, env, encoding: "utf8", stdio: "pipe" });
  }
  function commit() {
    git("init", "-q");
    git("add", "-A");
    git("commit", "-qm", "Save");
  }
  write(tree);
  return { root, home, env, path, read, write, git, commit };
}
