import ignore from "ignore";
import { posix } from "node:path";
import { OptionError } from "../../styles/option-error.js";
import { leadsInside, type PathKind, slashedRelative } from "../paths.js";
import { readingsOf } from "./spellings.js";

/** Whether an absolute path matches, or lies in a folder that does. */
export type Matcher = (path: string, kind: PathKind) => boolean;

export const MATCH_NOTHING: Matcher = () => false;

/** Patterns as in a `.gitignore` that lies in `folder`. */
export function gitignoreMatcher(
  patterns: readonly string[],
  folder: string,
  { key = "exclude", ignoresCase = false } = {},
): Matcher {
  if (patterns.length === 0) return MATCH_NOTHING;
  const lines = patterns.flatMap((pattern) => {
    const sign = pattern.startsWith("!") ? "!" : "";
    // Git matches nothing with "./gen", but whoever writes it means "/gen".
    return readingsOf(pattern.slice(sign.length), folder, key)
      .filter((reading) => reading !== "")
      .map((reading) => sign + reading.replace(/^\.\//, "/"));
  });
  const rules = ignore({ ignorecase: ignoresCase }).add(lines);
  return (path, kind) => {
    const way = slashedRelative(folder, path);
    return leadsInside(way) && rules.ignores(kind === "folder" ? `${way}/` : way);
  };
}

/**
 * Whether a pattern says where its files are, as `gen/*` does and `*.gen.jl` does not. Such a pattern holds
 * even in a folder that has a config of its own.
 */
export function namesPlace(pattern: string): boolean {
  return /[/\\]./.test(pattern.replace(/^(\*\*[/\\])+/, ""));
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
    .flatMap((glob) => readingsOf(glob, folder, "ignore"))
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
