import type { OptionsSync, PublicExplorerSync } from "cosmiconfig";
import * as explorerModule from "cosmiconfig/dist/ExplorerSync.js";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { ConfigError } from "../errors.js";
import { isFolder } from "../paths.js";
import { type ConfigFile, isJuliaFormatName, JULIA_FORMAT_NAME, readConfigFile } from "./read.js";

/** In order of precedence within one folder. */
export const CONFIG_FILE_NAMES: readonly string[] = [
  ".formatter.toml",
  ".JuliaFormatter.toml",
  JULIA_FORMAT_NAME,
];

// A repository's config must never run code, but `cosmiconfigSync()` executes `.config/config.js` in the
// working folder. So we take the explorer behind it, which is why package.json pins cosmiconfig's version.
const { ExplorerSync } = explorerModule as unknown as {
  ExplorerSync: new (options: Partial<OptionsSync>) => PublicExplorerSync;
};

function isConfigFileName(name: string): boolean {
  return CONFIG_FILE_NAMES.includes(name) || isJuliaFormatName(name);
}

/** The config names in a folder, in order. A listing finds any letter case, and is quicker than failed reads. */
function configNamesIn(folder: string): string[] {
  let listing: string[];
  try {
    listing = readdirSync(folder);
  } catch {
    // A folder may let us through without letting us list it.
    listing = CONFIG_FILE_NAMES.filter((name) => existsSync(join(folder, name)));
  }
  const present = listing.filter((name) => isConfigFileName(name) && !isFolder(join(folder, name))).sort();
  return [...new Set([...CONFIG_FILE_NAMES.filter((name) => present.includes(name)), ...present])];
}

function configPathIn(folder: string): string | undefined {
  const searchPlaces = configNamesIn(folder);
  if (searchPlaces.length === 0) return undefined;
  const explorer = new ExplorerSync({
    searchPlaces,
    searchStrategy: "none",
    // Loading is left to `readConfigFile`: cosmiconfig assumes UTF-8, and would follow an `$import` key.
    loaders: { default: () => ({}) },
    transform: (result) => result,
    ignoreEmptySearchPlaces: false,
  });
  // A config that cannot be read must be reported, not taken for no config.
  const unreadable = join(folder, searchPlaces[0]);
  try {
    return explorer.search(folder)?.filepath ?? unreadable;
  } catch {
    return unreadable;
  }
}

/** Finds and reads config files, each once. */
export class ConfigFinder {
  private readonly nearestPaths = new Map<string, string | undefined>();
  private readonly files = new Map<string, ConfigFile | ConfigError>();

  /** The config in the folder, which must be a real path, or else in the nearest one above it. */
  nearestPath(folder: string): string | undefined {
    if (!this.nearestPaths.has(folder)) {
      const parent = dirname(folder);
      this.nearestPaths.set(
        folder,
        configPathIn(folder) ?? (parent === folder ? undefined : this.nearestPath(parent)),
      );
    }
    return this.nearestPaths.get(folder);
  }

  read(path: string): ConfigFile | ConfigError {
    let file = this.files.get(path);
    if (!file) {
      try {
        file = readConfigFile(path);
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        file = error;
      }
      this.files.set(path, file);
    }
    return file;
  }
}
