/** Tries configs that are not written yet, with the same code as `jlformat --check`. */
import { dirname } from "node:path";
import { ConfigFinder } from "../config/find.js";
import { type ConfigFile, readConfigFile } from "../config/read.js";
import { ConfigResolver } from "../config/resolver.js";
import type { ConfigError } from "../errors.js";
import { contains } from "../paths.js";

export interface Draft {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
}

class DraftFinder extends ConfigFinder {
  /** The deepest first. */
  private readonly drafts: readonly ConfigFile[];

  constructor(drafts: readonly Draft[]) {
    super();
    this.drafts = drafts
      .map(({ path, text }) => readConfigFile(path, text))
      .sort((a, b) => b.path.length - a.path.length);
  }

  override nearest(folder: string): ConfigFile | ConfigError | undefined {
    const onDisk = super.nearest(folder);
    const draft = this.drafts.find(({ path }) => contains(dirname(path), folder));
    return draft && (!onDisk || contains(dirname(onDisk.path), draft.path)) ? draft : onDisk;
  }
}

export function resolverWith(drafts: readonly Draft[]): ConfigResolver {
  return new ConfigResolver({}, new DraftFinder(drafts));
}
