import { dirname } from "node:path";
import { ConfigError, type Problem } from "../errors.js";
import { contains, repositoryRootOf } from "../paths.js";
import { ConfigFinder } from "./find.js";
import type { ConfigFile } from "./read.js";
import { salvageConfig } from "./salvage.js";

export type FoundConfig = ConfigFile | ConfigError | undefined;

/** A broken config is reported for the files that it governs. Under a nearer config, its patterns still protect. */
function salvaged(found: ConfigFile | ConfigError): FoundConfig {
  try {
    return found instanceof ConfigError ? salvageConfig(found.path).file : found;
  } catch {
    return found;
  }
}

/** Which config governs a real folder: the nearest, unless the caller fixed the file or the start of the search. */
export class ConfigSource {
  private readonly outerConfigs = new Map<string, FoundConfig>();

  constructor(
    /** False for no config at all. */
    private readonly fixedPath: string | false | undefined,
    private readonly searchStart: string | undefined,
    private readonly finder: ConfigFinder = new ConfigFinder(),
  ) {}

  configFor(folder: string): FoundConfig {
    if (this.fixedPath === undefined) return this.finder.nearest(this.searchStart ?? folder);
    return this.fixedPath ? this.finder.read(this.fixedPath) : undefined;
  }

  /** Warnings of the files with nearly a config's name that lay on the way to `config`. */
  passedOver(folder: string, config: string | undefined): Problem[] {
    return this.finder.passedOver(this.searchStart ?? folder, config);
  }

  /** The next config up. A repository is a fresh start: a config in the home folder must not hide projects. */
  configAbove(inner: string): FoundConfig {
    if (this.fixedPath !== undefined || this.searchStart !== undefined) return undefined;
    if (!this.outerConfigs.has(inner)) {
      const home = dirname(inner);
      const root = repositoryRootOf(home);
      const outer = home === root || home === dirname(home) ? undefined : this.finder.nearest(dirname(home));
      this.outerConfigs.set(
        inner,
        outer && (!root || contains(root, outer.path)) ? salvaged(outer) : undefined,
      );
    }
    return this.outerConfigs.get(inner);
  }
}
