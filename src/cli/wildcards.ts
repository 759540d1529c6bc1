/** No Windows shell expands `src\*.jl`, so each program there does that for itself. */
import { existsSync, readdirSync, type Dirent } from "node:fs";
import { sep } from "node:path";

/** Neither can be part of a name on Windows. `[` can, and so is no wildcard. */
const WILDCARD = /[*?]/;
/** A drive, or the `\\?\` of a long path. */
const ROOT = /^(?:[\\/]{2}[?.][\\/])?(?:[A-Za-z]:)?[\\/]*/;

/** As in a Unix shell, a wildcard does not stand for a leading dot, so `*` is not `.git`. */
function entriesLike(pattern: string, prefix: string): Dirent[] {
  const source = pattern.replace(/\*+|[?$^.+()[\]{}|]/g, (token) =>
    token === "?" ? "." : token.startsWith("*") ? ".*" : `\\${token}`,
  );
  const regExp = new RegExp(`^${pattern.startsWith(".") ? "" : "(?!\\.)"}${source}$`, "iu");
  try {
    const entries = readdirSync(prefix || ".", { withFileTypes: true });
    return entries.filter(({ name }) => regExp.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** `prefix` is empty, or a folder with a separator after it. */
function matchesBelow(prefix: string, [part, ...rest]: readonly string[]): string[] {
  if (part === "**" && rest.length > 0) {
    const folders = entriesLike("*", prefix).filter((entry) => entry.isDirectory());
    const deeper = folders.flatMap(({ name }) => matchesBelow(prefix + name + sep, [part, ...rest]));
    return [...matchesBelow(prefix, rest), ...deeper];
  }
  const names = WILDCARD.test(part) ? entriesLike(part, prefix).map(({ name }) => name) : [part];
  const paths = names.map((name) => prefix + name);
  return rest.length === 0
    ? paths.filter(existsSync)
    : paths.flatMap((path) => matchesBelow(path + sep, rest));
}

/** The paths that match, in order. If none does, the pattern stays, to be reported as missing. */
export function expandWildcards(pattern: string): string[] {
  const root = ROOT.exec(pattern)?.[0] ?? "";
  const rest = pattern.slice(root.length);
  const matches = WILDCARD.test(rest) ? matchesBelow(root, rest.split(/[\\/]+/)) : [];
  return matches.length > 0 ? matches : [pattern];
}
