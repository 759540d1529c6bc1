/** What a shell may have left undone in a path on the command line. */
import { existsSync } from "node:fs";
import { expandHome } from "../files/paths.js";
import { expandWildcards } from "./wildcards.js";

/** `~` is the home folder, unless the path exists as it is written. */
export function givenPath(text: string): string {
  return text.startsWith("~") && !existsSync(text) ? expandHome(text) : text;
}

export function inputPathsOf(text: string): string[] {
  return process.platform === "win32" ? expandWildcards(givenPath(text)) : [givenPath(text)];
}

/** Undefined for standard output. */
export function outputPathOf(text: string): string | undefined {
  if (text === "-" || text === "/dev/stdout") return undefined;
  if (process.platform !== "win32") return givenPath(text);
  // Node opens paths in a way that makes these ordinary names, of files that Explorer then cannot delete.
  if (/^(con:?|conout\$)$/i.test(text)) return undefined;
  return /(^|[\\/])nul:?$|^\/dev\/null$/i.test(text) ? "\\\\.\\nul" : givenPath(text);
}
