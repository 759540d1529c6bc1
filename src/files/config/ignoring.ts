import { dirname } from "node:path";
import { ConfigError } from "../errors.js";
import { type PathKind, realPath } from "../paths.js";
import { ignoreMatcher, type Matcher } from "./patterns.js";
import type { ConfigSource, FoundConfig } from "./source.js";

/** What is left alone, by the caller's `ignore`, the nearest config and the configs above that. */
export class Ignoring {
  private readonly callerIgnores: Matcher | undefined;

  constructor(
    private readonly source: ConfigSource,
    callerGlobs: readonly string[] | undefined,
    private readonly prioritizeFile: boolean,
  ) {
    this.callerIgnores = callerGlobs && ignoreMatcher(callerGlobs, realPath("."));
  }

  /** The links above `path` must be resolved. */
  covers(path: string, kind: PathKind): boolean {
    let inner = this.source.configFor(dirname(path));
    if (this.matcherOf(inner, "selection")(path, kind)) return true;
    while (inner) {
      const outer = this.source.configAbove(inner.path);
      if (!outer) break;
      // A folder that is ignored stays so when it has a config of its own, as a vendored package does.
      if (this.matcherOf(outer, "selection")(dirname(inner.path), "folder")) return true;
      if (this.matcherOf(outer, "lastingSelection")(path, kind)) return true;
      inner = outer;
    }
    return false;
  }

  /** A broken config ignores nothing here: it is reported for the files that it governs. */
  private matcherOf(found: FoundConfig, part: "selection" | "lastingSelection"): Matcher {
    const file = found instanceof ConfigError ? undefined : found;
    const fileWins = !this.callerIgnores || (this.prioritizeFile && file?.settings.has("ignore"));
    const ignores = fileWins ? file?.[part].ignores : this.callerIgnores;
    return (path, kind) => Boolean(ignores?.(path, kind) || file?.[part].excludes(path, kind));
  }
}
