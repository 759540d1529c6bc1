import * as explorerModule from "cosmiconfig/dist/ExplorerSync.js";
import type { OptionsSync, PublicExplorerSync } from "cosmiconfig";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { ConfigError } from "../errors.js";
import { isJuliaFormatName, JULIA_FORMAT_NAME, readConfigFile, type ConfigFile } from "./read.js";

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

const explorer = new ExplorerSync({
  searchPlaces: [...CONFIG_FILE_NAMES],
  searchStrategy: "none",
  // Loading is left to `readConfigFile`: cosmiconfig assumes UTF-8, and would follow an `$import` key.
  loaders: { ".toml": () => ({}) },
  transform: (result) => result,
  ignoreEmptySearchPlaces: false,
  cache: false,
});

/** Whether a change to a file of this name can change some file's config. */
export function isConfigFileName(name: string): boolean {
  return CONFIG_FILE_NAMES.includes(name) || isJuliaFormatName(name);
}

/** What the explorer passes over: `JuliaFormat.toml` in another letter case, and a config that is unreadable. */
function overlookedConfigIn(folder: string): string | undefined {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    const entry = entries.find((entry) => isConfigFileName(entry.name) && !entry.isDirectory());
    return entry && join(folder, entry.name);
  } catch {
    return undefined;
  }
}

function configPathIn(folder: string): string | undefined {
  try {
    return explorer.search(folder)?.filepath ?? overlookedConfigIn(folder);
  } catch {
    return overlookedConfigIn(folder);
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
