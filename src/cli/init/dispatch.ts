import { existsSync, statSync } from "node:fs";

export const INIT_FLAGS: readonly string[] = ["--dry-run", "--force", "--help", "-h"];

/** Whether a command line is `jlformat init`. Where `init` is also a path, `jlformat init --check` formats it. */
export function asksForInit([first, ...rest]: readonly string[]): boolean {
  if (first !== "init") return false;
  if (!existsSync(first)) return true;
  if (rest.length === 0) return statSync(first).isDirectory();
  return rest.every((word) => !word.startsWith("-") || INIT_FLAGS.includes(word));
}
