import ignore from "ignore";
import { posix } from "node:path";
import { OptionError } from "../../styles/option-error.js";
import { leadsInside, slashedRelative } from "../paths.js";

/** Whether an absolute path matches, or lies in a folder that does. */
export type Matcher = (path: string, isFolder: boolean) => boolean;

export const MATCH_NOTHING: Matcher = () => false;

/** Patterns as in a `.gitignore` that lies in `folder`. */
export function gitignoreMatcher(patterns: readonly string[], folder: string): Matcher {
  if (patterns.length === 0) return MATCH_NOTHING;
  // Git matches nothing with "./gen", but whoever writes it means "/gen".
  const rules = ignore({ ignorecase: false }).add(
    patterns.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/")),
  );
  return (path, isFolder) => {
    const way = slashedRelative(folder, path);
    return leadsInside(way) && rules.ignores(isFolder ? `${way}/` : way);
  };
}

function globToRegExp(glob: string): RegExp {
  const escape = (character: string): string => character.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
  const source = glob
    .replace(/^\*+(?=.)|(?<=.)\/+$/g, "")
    .replace(
      /\\(.)|\[([!^]?)(.[^\]]*)\]|\*+|./gsu,
      (token, escaped?: string, negation?: string, set?: string) => {
        if (escaped !== undefined) return escape(escaped);
        if (set !== undefined) return `[${negation ? "^" : ""}${set.replace(/[\\\]]/g, "\\$&")}]`;
        return token.startsWith("*") ? ".*" : token === "?" ? "." : escape(token);
      },
    );
  try {
    return new RegExp(`${source}$`, "su");
  } catch {
    throw new OptionError("ignore", `ignore has a pattern that is not a valid glob: ${JSON.stringify(glob)}`);
  }
}

/**
 * JuliaFormatter's `ignore`: a glob matches the end of a path, and `*` crosses `/`. Paths are taken from
 * `folder` down, or "test/*" would hide a whole project that happens to be checked out under a "test" folder.
 */
export function ignoreMatcher(globs: readonly string[], folder: string): Matcher {
  const patterns = globs
    .filter((glob) => glob !== "")
    .map((glob) => ({ regExp: globToRegExp(glob), mayBeAbsolute: /^(\/|[A-Za-z]:\/)/.test(glob) }));
  if (patterns.length === 0) return MATCH_NOTHING;
  const base = folder.replaceAll("\\", "/");
  const matches = (way: string): boolean =>
    patterns.some(
      ({ regExp, mayBeAbsolute }) =>
        regExp.test(`./${way}`) || (mayBeAbsolute && regExp.exec(posix.join(base, way))?.index === 0),
    );
  return (path) => {
    for (let way = slashedRelative(folder, path); !/(^|\/)\.{0,2}$/.test(way); way = posix.dirname(way)) {
      if (matches(way)) return true;
    }
    return false;
  };
}
