import { basename, dirname, join } from "node:path";
import { unknownName } from "../../styles/option-error.js";
import { OPTION_NAMES, type OptionInputs } from "../../styles/option-table.js";
import type { Options } from "../../styles/settings.js";
import { ConfigError, type Problem } from "../errors.js";
import { extensionOf, hasOwnExtension, type Language, languageOf } from "../language.js";
import { otherFormatOf } from "../other-formats.js";
import { isFolder, realPath } from "../paths.js";
import type { ConfigFinder } from "./find.js";
import { Ignoring } from "./ignoring.js";
import { checkSetting, isTable } from "./keys.js";
import { type Layer, type Merged, mergeLayers, type Origin } from "./merge.js";
import type { ConfigFile } from "./read.js";
import { ConfigSource } from "./source.js";

/** Settings given by a caller, which compete with the config file's. */
export interface CallerSettings extends OptionInputs {
  readonly style?: Options["style"];
  readonly format_markdown?: boolean | undefined;
  readonly format_notebooks?: boolean | undefined;
  /** Replaces the config's `ignore`. */
  readonly ignore?: readonly string[] | undefined;
}

/** How the config is chosen, and the settings that beat it. */
export interface ConfigOptions extends CallerSettings {
  /** The config file to use for every path, or false for none. */
  readonly config?: string | false | undefined;
  /** Search from this folder, not from each file. */
  readonly config_dir?: string | undefined;
  /** Let the config file beat the options given here. */
  readonly prioritize_config_file?: boolean | undefined;
  /** The extensions to take from folders. Listing that of Markdown or notebooks turns it on. */
  readonly extensions?: readonly string[] | undefined;
}

export interface ResolvedConfig {
  /** The config file in force. */
  readonly file: string | null;
  /** Ready for `format`, `formatMarkdown` or `formatNotebook`. */
  readonly options: Options;
  readonly language: Language;
  /** Why the file is to be left alone, if it is. */
  readonly skip: "ignored" | "markdown-off" | "notebooks-off" | "other-format" | null;
  readonly warnings: readonly Problem[];
}

export interface TracedConfig extends ResolvedConfig {
  /** Every setting that was given and took effect, with where it came from. */
  readonly origins: ReadonlyMap<string, Origin>;
  /** False for the Runic style. */
  readonly hasMargin: boolean;
}

const CALLER_SETTINGS: readonly string[] = [
  ...OPTION_NAMES,
  "style",
  "format_markdown",
  "format_notebooks",
  "ignore",
];

/** The files that hold Julia, and what turns each kind on. */
const DOCUMENTS = {
  markdown: { key: "format_markdown", off: "markdown-off" },
  notebook: { key: "format_notebooks", off: "notebooks-off" },
} as const;

function callerLayer(source: Layer["source"], given: CallerSettings): Layer {
  const settings = new Map<string, { value: unknown }>();
  for (const [name, value] of Object.entries(given)) {
    if (!CALLER_SETTINGS.includes(name)) throw unknownName("option", name, CALLER_SETTINGS);
    const isStyleObject = name === "style" && isTable(value);
    if (value !== undefined) settings.set(name, { value: isStyleObject ? value : checkSetting(name, value) });
  }
  return { source, settings };
}

/**
 * Says how each path is to be formatted, for the command, the library and editors alike. It remembers what it
 * has read, so it serves one run or request. Its methods throw a `ConfigError` for a bad config file, and an
 * `OptionError` for bad options.
 */
export class ConfigResolver {
  private readonly merged = new Map<string, Merged>();
  private readonly realFolders = new Map<string, string>();
  private readonly caller: Layer;
  private readonly source: ConfigSource;
  private readonly ignoring: Ignoring;
  private readonly prioritizeFile: boolean;
  private readonly extensions: readonly string[] | undefined;

  /** `finder` can stand in for the disk, to try configs that are not written yet. */
  constructor(
    { config, config_dir, prioritize_config_file, extensions, ...settings }: ConfigOptions = {},
    finder?: ConfigFinder,
  ) {
    this.caller = callerLayer("caller", settings);
    this.source = new ConfigSource(
      config ? this.locate(config) : config === false ? false : undefined,
      config_dir === undefined ? undefined : realPath(config_dir),
      finder,
    );
    this.prioritizeFile = prioritize_config_file ?? false;
    this.ignoring = new Ignoring(this.source, settings.ignore, this.prioritizeFile);
    this.extensions = extensions?.map((extension) => extension.replace(/^\./, "").toLowerCase());
  }

  /** For a file, which need not exist. `fallback` counts only where there is no config file, and never warns. */
  forFile(path: string, fallback?: CallerSettings): TracedConfig {
    const real = realPath(path);
    const config = this.describe(dirname(real), real, fallback);
    // A link whose own name says nothing, such as README, is what its target is.
    const name = this.isTakenByName(path) ? path : real;
    const language = languageOf(name);
    // A link is left alone if either it or its target is ignored.
    const link = this.locate(path);
    if (this.ignoring.covers(real, "file") || (link !== real && this.ignoring.covers(link, "file"))) {
      return { ...config, language, skip: "ignored" };
    }
    const reason = this.isTakenByName(name) ? undefined : otherFormatOf(real);
    if (reason) {
      const warning = { name: "Warning", path, message: `skipped: ${reason}` };
      return { ...config, skip: "other-format", warnings: [...config.warnings, warning] };
    }
    if (language === "julia") return config;
    const isOn = this.choiceFor(name, language, config) ?? (language === "notebook" || !config.hasMargin);
    return { ...config, language, skip: isOn ? null : DOCUMENTS[language].off };
  }

  /** For Julia text that has no file name, such as standard input or an untitled document. */
  forFolder(folder: string, fallback?: CallerSettings): TracedConfig {
    return this.describe(realPath(folder), undefined, fallback);
  }

  /** For a file or for a folder, whichever the path is. */
  forPath(path: string): TracedConfig {
    if (!isFolder(path)) return this.forFile(path);
    return { ...this.forFolder(path), skip: this.isFolderIgnored(path) ? "ignored" : null };
  }

  isFolderIgnored(folder: string): boolean {
    return this.ignoring.covers(this.locate(folder), "folder");
  }

  /** Whether a walk of its folder takes this file. Some that are formatted when named, it does not. */
  isWalked(path: string): boolean {
    const language = languageOf(path);
    // Jupyter keeps its backups there.
    if (language === "notebook" && basename(dirname(path)) === ".ipynb_checkpoints") return false;
    if (this.extensions) return this.extensions.includes(extensionOf(path));
    if (language === "julia") return extensionOf(path) === "jl";
    const real = realPath(path);
    return this.choiceFor(path, language, this.describe(dirname(real), real)) ?? false;
  }

  private isTakenByName(path: string): boolean {
    return hasOwnExtension(path) || (this.extensions?.includes(extensionOf(path)) ?? false);
  }

  private choiceFor(
    path: string,
    language: keyof typeof DOCUMENTS,
    { origins }: TracedConfig,
  ): boolean | undefined {
    if (this.extensions?.includes(extensionOf(path))) return true;
    return origins.get(DOCUMENTS[language].key)?.value as boolean | undefined;
  }

  /** Resolves the links above a path, but not the path's own. */
  private locate(path: string): string {
    const name = basename(path);
    if (name === "" || name === "." || name === "..") return realPath(path);
    const folder = dirname(path);
    if (!this.realFolders.has(folder)) this.realFolders.set(folder, realPath(folder));
    return join(this.realFolders.get(folder) as string, name);
  }

  /** For Julia code in a real folder, with the overrides that match `path`. */
  private describe(folder: string, path: string | undefined, fallback?: CallerSettings): TracedConfig {
    const file = this.source.configFor(folder);
    if (file instanceof ConfigError) throw file;
    const merged = this.merge(file, path, fallback);
    const misnamed = this.source.passedOver(folder, file?.path);
    const warnings = [...misnamed, ...(file?.warnings ?? []), ...merged.warnings];
    return { ...merged, file: file?.path ?? null, language: "julia", skip: null, warnings };
  }

  private merge(
    file: ConfigFile | undefined,
    path: string | undefined,
    fallback: CallerSettings = {},
  ): Merged {
    const applying = file?.overrides.map(({ matches }) => path !== undefined && matches(path, "file")) ?? [];
    const key = JSON.stringify(file ? [file.path, applying] : fallback);
    let merged = this.merged.get(key);
    if (!merged) {
      const base = callerLayer(
        "fallback",
        file ? { style: file.defaultStyle as Options["style"] } : fallback,
      );
      const fromFile = file ? fileLayers(file, applying) : [];
      merged = mergeLayers(
        this.prioritizeFile ? [base, this.caller, ...fromFile] : [base, ...fromFile, this.caller],
      );
      this.merged.set(key, merged);
    }
    return merged;
  }
}

function fileLayers({ path, settings, overrides }: ConfigFile, applying: readonly boolean[]): Layer[] {
  const chosen = overrides.filter((_, index) => applying[index]);
  return [
    { source: "file", path, settings },
    ...chosen.map(({ settings }): Layer => ({ source: "override", path, settings })),
  ];
}
