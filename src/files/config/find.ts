import { existsSync, readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { ConfigError, type Problem } from "../errors.js";
import { contains, isFolder } from "../paths.js";
import { ExplorerSync, type SearchedFolder } from "./explorer.js";
import { CONFIG_FILE_NAMES, intendedName, isJuliaFormatName, JULIA_FORMAT_NAME } from "./names.js";
import { type ConfigFile, readConfigFile } from "./read.js";

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder may let us through without letting us list it.
    return CONFIG_FILE_NAMES.filter((name) => existsSync(join(folder, name)));
  }
}

/** Finds and reads config files, each once. cosmiconfig climbs the folders, tries the names and remembers. */
export class ConfigFinder extends ExplorerSync {
  private readonly files = new Map<string, ConfigFile | ConfigError>();
  private readonly misnamed: (Problem & { readonly path: string })[] = [];

  constructor() {
    super({
      searchPlaces: [...CONFIG_FILE_NAMES],
      searchStrategy: "global",
      stopDir: sep,
      cache: true,
      ignoreEmptySearchPlaces: false,
      // The text that a loader gets was taken for UTF-8, and an `$import` key in its result would be followed.
      loaders: { default: () => ({}) },
      transform: (result) => result,
    });
  }

  /** The config in the folder, which must be a real path, or else in the nearest one above it. */
  nearest(folder: string): ConfigFile | ConfigError | undefined {
    try {
      const result = this.search(folder);
      return result ? this.read(result.filepath) : undefined;
    } catch (error) {
      if (error instanceof ConfigError) return error;
      // The name that an editor gives may lead through a file, or through a folder that we may not enter.
      if (!isFolder(folder) && dirname(folder) !== folder) return this.nearest(dirname(folder));
      const { path } = error as NodeJS.ErrnoException;
      if (path === undefined) throw error;
      return this.read(path);
    }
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

  /** The files with nearly a config's name that the search from a folder passed before it found `config`. */
  passedOver(folder: string, config: string | undefined): Problem[] {
    return this.misnamed.filter(
      ({ path }) => contains(dirname(path), folder) && (!config || contains(dirname(config), path)),
    );
  }

  /** There is no config for a user, with which the same project would be formatted differently elsewhere. */
  protected override getGlobalConfigDir(): string {
    return sep;
  }

  /** The names as this folder spells them. One listing is also quicker than three failed reads. */
  protected override *getSearchPlacesForDir(folder: SearchedFolder): Iterable<string> {
    if (folder.isGlobalConfig) return;
    const names = namesIn(folder.path).filter((name) => /format/i.test(name));
    if (names.length === 0) return;
    const present = names.sort().map((name) => join(folder.path, name));
    const places = [...super.getSearchPlacesForDir(folder)].filter((place) => present.includes(place));
    const otherCases = names.filter((name) => isJuliaFormatName(name) && name !== JULIA_FORMAT_NAME);
    for (const place of [...places, ...otherCases.map((name) => join(folder.path, name))]) {
      yield place;
      // cosmiconfig passes over what it cannot read, but that must not be taken for no config.
      if (!isFolder(place)) throw this.read(place);
    }
    for (const name of names) this.noteIfMisnamed(folder.path, name);
  }

  private noteIfMisnamed(folder: string, name: string): void {
    const [path, intended] = [join(folder, name), intendedName(name)];
    if (!intended || isFolder(path) || this.misnamed.some((known) => known.path === path)) return;
    this.misnamed.push({ name: "Warning", path, message: `not read as a config; rename it to ${intended}` });
  }
}
