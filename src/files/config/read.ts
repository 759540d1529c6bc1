import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { showValue } from "../../styles/check-option.js";
import { didYouMean } from "../../styles/nearest-name.js";
import { OptionError } from "../../styles/option-error.js";
import { OPTION_NAMES } from "../../styles/option-table.js";
import { whenFree } from "../busy.js";
import { decodeConfig } from "../decode.js";
import { ConfigError, describeSystemError, FileError, type Place, type Problem } from "../errors.js";
import { VERSION } from "../version.js";
import { keyLines, type KeyPath } from "./key-lines.js";
import { checkSetting, checkType, FILE_KEYS, type FileKeySpec, isTable, type ValueType } from "./keys.js";
import { isJuliaFormatName } from "./names.js";
import { gitignoreMatcher, ignoreMatcher, MATCH_NOTHING, type Matcher, namesPlace } from "./patterns.js";
import { checkRequiredVersion } from "./required-version.js";
import { flawOf } from "./spellings.js";
import { parseToml, type Table } from "./toml.js";

/** A checked value, and where a config file gave it. */
export interface Setting {
  readonly value: unknown;
  readonly place: Place;
}

export type FileSettings = ReadonlyMap<string, Setting>;

/** What a config leaves alone. */
export interface Selection {
  /** From `exclude` and `include`. Unlike `ignores`, no flag replaces it. */
  readonly excludes: Matcher;
  readonly ignores: Matcher;
}

export interface ConfigFile {
  readonly path: string;
  /** The style for a file that names none. */
  readonly defaultStyle: string | undefined;
  readonly settings: FileSettings;
  readonly overrides: readonly { readonly matches: Matcher; readonly settings: FileSettings }[];
  readonly selection: Selection;
  /** The part of `selection` that holds where a nearer config governs. */
  readonly lastingSelection: Selection;
  readonly warnings: readonly Problem[];
}

const JULIA_FORMAT_VERSION = 1;

const TOP_LEVEL_SETTINGS = [...OPTION_NAMES, ...Object.keys(FILE_KEYS)];
const OVERRIDABLE_SETTINGS = [
  ...OPTION_NAMES,
  ...Object.entries<FileKeySpec>(FILE_KEYS).flatMap(([name, { overridable }]) => (overridable ? [name] : [])),
];

/** Turns one parsed document into a `ConfigFile`, knowing the line of everything that it reports. */
class ConfigReader {
  private readonly warnings: Problem[] = [];
  private readonly folder: string;
  private readonly isJuliaFormat: boolean;

  constructor(
    private readonly path: string,
    private readonly placeOf: (key: KeyPath) => Place,
  ) {
    this.folder = dirname(path);
    this.isJuliaFormat = isJuliaFormatName(basename(path));
  }

  read(document: Table): ConfigFile {
    return this.isJuliaFormat ? this.readJuliaFormat(document) : this.readFlat(document);
  }

  /** `.formatter.toml` and `.JuliaFormatter.toml`: options stand at the top level. */
  private readFlat(document: Table): ConfigFile {
    // First, since a file for another version may well have keys and values that this one does not know.
    const requirement = this.get<string>(document, ["required_version"], "string");
    if (requirement !== undefined)
      this.at(["required_version"], () => checkRequiredVersion(requirement, VERSION));
    const settings = this.settings(document, [], TOP_LEVEL_SETTINGS, []);
    const globs = this.patterns(document, ["ignore"]) ?? [];
    const patterns = this.patterns(document, ["exclude"]) ?? [];
    const select = (keeps: (pattern: string) => boolean): Selection => ({
      ignores: this.at(["ignore"], () => ignoreMatcher(globs.filter(keeps), this.folder)),
      excludes: this.matcher(
        patterns.filter((pattern) => keeps(pattern) || pattern.startsWith("!")),
        ["exclude"],
      ),
    });
    const { path, warnings } = this;
    return {
      path,
      defaultStyle: undefined,
      settings,
      overrides: this.overrides(document),
      selection: select(() => true),
      lastingSelection: select(namesPlace),
      warnings,
    };
  }

  /** `JuliaFormat.toml`: options stand under `[options]`. */
  private readJuliaFormat(document: Table): ConfigFile {
    const version = document["config-version"] ?? JULIA_FORMAT_VERSION;
    if (version !== JULIA_FORMAT_VERSION) {
      const reason = `jlformat ${VERSION} reads config-version ${JULIA_FORMAT_VERSION}, not ${showValue(version)}`;
      throw new ConfigError(this.path, reason, this.placeOf(["config-version"]));
    }
    const others = ["config-version", "options", "override"];
    const settings = new Map([
      ...this.settings(document, [], ["style", "compat", "exclude"], [...others, "include"]),
      ...this.optionsTable(document, []),
    ]);
    const include = this.patterns(document, ["include"]) ?? [];
    const included = this.matcher(include, ["include"]);
    const excluded = this.matcher(this.patterns(document, ["exclude"]) ?? [], ["exclude"]);
    const excludes: Matcher = (path, kind) =>
      excluded(path, kind) || (kind === "file" && include.length > 0 && !included(path, kind));
    // By this format's specification, a nested config may narrow the selection but never widen it.
    const selection = { excludes, ignores: MATCH_NOTHING };
    const { path, warnings } = this;
    const overrides = this.overrides(document);
    return {
      path,
      defaultStyle: "minimal",
      settings,
      overrides,
      selection,
      lastingSelection: selection,
      warnings,
    };
  }

  private overrides(document: Table): ConfigFile["overrides"] {
    return (this.get<Table[]>(document, ["override"], "tables") ?? []).map((table, index) => {
      const key = ["override", index];
      const paths = this.patterns(table, [...key, "paths"]);
      if (!paths) {
        throw new ConfigError(
          this.path,
          'an [[override]] needs paths, such as paths = ["test/"]',
          this.placeOf(key),
        );
      }
      const matches = this.matcher(paths, [...key, "paths"]);
      const settings = this.settings(table, key, OVERRIDABLE_SETTINGS, ["paths", "options"]);
      return { matches, settings: new Map([...settings, ...this.optionsTable(table, key)]) };
    });
  }

  private optionsTable(parent: Table, parentKey: KeyPath): FileSettings {
    const key = [...parentKey, "options"];
    return this.settings(this.get<Table>(parent, key, "table") ?? {}, key, OVERRIDABLE_SETTINGS, []);
  }

  /** Checks the keys in `names`, passes over those in `others` and warns of the rest. */
  private settings(
    table: Table,
    tableKey: KeyPath,
    names: readonly string[],
    others: readonly string[],
  ): FileSettings {
    const settings = new Map<string, Setting>();
    for (const [name, given] of Object.entries(table)) {
      const key = [...tableKey, name];
      if (name === "compat" && isTable(given)) {
        // Such a table, as in a Project.toml, did no harm before there was an option of this name.
        this.warn(key, 'a [compat] table has no effect; the option is written compat = "JuliaFormatter 1"');
      } else if (names.includes(name)) {
        settings.set(name, {
          value: this.at(key, () => checkSetting(name, given)),
          place: this.placeOf(key),
        });
      } else if (!others.includes(name)) {
        this.warn(key, unknownKeyMessage(name, [...names, ...others], tableKey));
      }
    }
    return settings;
  }

  private patterns(table: Table, key: KeyPath): string[] | undefined {
    const patterns = this.get<string[]>(table, key, "strings");
    for (const pattern of patterns ?? []) {
      const flaw = flawOf(pattern, this.folder);
      if (flaw) this.warn(key, `the pattern ${JSON.stringify(pattern)} ${flaw}`);
    }
    return this.isJuliaFormat ? patterns?.map((pattern) => pattern.replaceAll("\\", "/")) : patterns;
  }

  private matcher(patterns: readonly string[], key: KeyPath): Matcher {
    const ignoresCase = this.isJuliaFormat && process.platform === "win32";
    return this.at(key, () =>
      gitignoreMatcher(patterns, this.folder, { key: String(key.at(-1)), ignoresCase }),
    );
  }

  private warn(key: KeyPath, message: string): void {
    this.warnings.push({ name: "Warning", path: this.path, message, ...this.placeOf(key) });
  }

  private get<Value>(table: Table, key: KeyPath, type: ValueType): Value | undefined {
    const name = String(key.at(-1));
    return table[name] === undefined
      ? undefined
      : (this.at(key, () => checkType(name, type, table[name])) as Value);
  }

  private at<Value>(key: KeyPath, check: () => Value): Value {
    try {
      return check();
    } catch (error) {
      throw error instanceof OptionError
        ? new ConfigError(this.path, error.message, this.placeOf(key))
        : error;
    }
  }
}

function unknownKeyMessage(name: string, known: readonly string[], tableKey: KeyPath): string {
  const isTopLevel = tableKey.length === 0;
  if (isTopLevel && OVERRIDABLE_SETTINGS.includes(name))
    return `${name} has no effect here; put it under [options]`;
  if (!isTopLevel && TOP_LEVEL_SETTINGS.includes(name)) return `${name} has no effect inside a table`;
  return `unknown key ${JSON.stringify(name)}${didYouMean(name, known)}`;
}

export function readConfigText(path: string): string {
  try {
    return decodeConfig(
      whenFree(() => readFileSync(path)),
      path,
    );
  } catch (error) {
    if (error instanceof FileError) throw new ConfigError(path, error.reason, error);
    throw new ConfigError(path, `cannot read the config: ${describeSystemError(error)}`);
  }
}

/** Reads the config file at an absolute path, or `text` as if it stood there. Throws a `ConfigError`. */
export function readConfigFile(path: string, text: string = readConfigText(path)): ConfigFile {
  const document = parseToml(text, path);
  return new ConfigReader(path, keyLines(text)).read(document);
}
