/** The ways in which people write a path pattern that neither git nor JuliaFormatter would match. */
import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { OptionError } from "../../styles/option-error.js";
import { contains, expandHome, realPath, slashedRelative } from "../paths.js";

/** Most patterns are like `gen/*.jl`, and need not slow the start. */
const PLAIN = /^[\w*][\w*./-]*$/;
const MAX_ALTERNATIVES = 1000;
/** The innermost `{a,b}`. */
const BRACES = /\{([^{}]*,[^{}]*)\}/;

function expandBraces(pattern: string, key: string): string[] {
  const alternatives = new Set([pattern]);
  for (const alternative of alternatives) {
    const choices = BRACES.exec(alternative)?.[1].split(",") ?? [];
    for (const choice of choices) alternatives.add(alternative.replace(BRACES, () => choice));
    if (alternatives.size > MAX_ALTERNATIVES) {
      throw new OptionError(key, `${key} has a pattern with too many braces: ${JSON.stringify(pattern)}`);
    }
  }
  return [...alternatives];
}

/** A backslash stays an escape before the characters that are likely in a name, as in `\[id\].jl`. */
function withSlashes(pattern: string): string {
  return pattern.replace(/\\+(?![\\[\] #!])/g, "/");
}

/** `/home/me/project/gen` is `./gen` in that project. */
function fromFolder(pattern: string, folder: string): string {
  const given = expandHome(pattern);
  // In a project that a container has at `/src`, that pattern still means the `src` inside.
  if (!isAbsolute(given) || (given.startsWith("/") && existsSync(join(folder, given.split("/")[1]))))
    return pattern;
  const path = realPath(given);
  if (!contains(folder, path)) return pattern;
  const way = slashedRelative(folder, path);
  return way === "" ? "./*" : `./${way}${pattern.endsWith("/") ? "/" : ""}`;
}

/** The pattern as it is written, and then whatever else it may mean. A path may match any of them. */
export function readingsOf(pattern: string, folder: string, key: string): string[] {
  if (PLAIN.test(pattern)) return [pattern];
  const readings = [pattern, withSlashes(expandHome(pattern))].flatMap((reading) =>
    expandBraces(reading, key),
  );
  return [...new Set([...readings, ...readings.map((reading) => fromFolder(reading, folder))])];
}

/** `/gen` starts at the config's folder, so only the usual starts of a whole path give one away. */
function leavesFolder(pattern: string, folder: string): boolean {
  if (/^(\.\/)?\.\.(\/|$)/.test(pattern)) return true;
  if (fromFolder(pattern, folder) !== pattern) return false;
  const top = /^\/([^/]+\/[^/]+)\/./.exec(pattern)?.[1];
  if (top === undefined) return /^(~|[A-Za-z]:)\//.test(pattern);
  return (/^(home|Users)\//.test(top) || existsSync(`/${top}`)) && !existsSync(join(folder, top));
}

/** Why a pattern cannot match what it was written for, if that is so. */
export function flawOf(pattern: string, folder: string): string | undefined {
  if (PLAIN.test(pattern)) return undefined;
  // In TOML, "src\test" holds a tab.
  if (/\p{Cc}/u.test(pattern)) return "has a control character; write / between folders, not \\";
  if (!leavesFolder(withSlashes(pattern.replace(/^!/, "")), folder)) return undefined;
  return "points outside the folder of this config; write it from that folder down";
}
