/** The config files that a project has, in the terms of `.formatter.toml`. */
import { dirname, posix } from "node:path";
import { isOptionName } from "../../styles/option-table.js";
import { baseStyleOf } from "../../styles/settings.js";
import { ConfigFinder } from "../config/find.js";
import { SELECTION_KEYS } from "../config/keys.js";
import { CONFIG_FILE_NAMES, isJuliaFormatName } from "../config/names.js";
import { namesPlace } from "../config/patterns.js";
import type { FileSettings, Setting } from "../config/read.js";
import { salvageConfig } from "../config/salvage.js";
import { parseToml, type Table } from "../config/toml.js";
import { toProblem } from "../errors.js";
import { isRepositoryRoot } from "../paths.js";
import type { Values } from "./evidence/clue.js";
import type { Project } from "./project.js";

export const [OWN_NAME] = CONFIG_FILE_NAMES;

/** The first line of what we write. */
export const HEADER = "# Written by jlformat init.";

export interface KnownConfig {
  /** From the top of the project. */
  readonly file: string;
  /** What a comment calls it. */
  readonly title: string;
  readonly isGenerated: boolean;
  /** False if lines with mistakes were left out. */
  readonly isWhole: boolean;
  /** `style` and the formatting options. Of a file that we wrote, only those that came from the user. */
  readonly options: Values;
  /** The other keys, which mostly choose files. */
  readonly selection: Values;
}

/** Whether it is evidence of a style, and not just an earlier answer of ours. */
export const statesStyle = ({ options }: KnownConfig): boolean => "style" in options;

export const PATTERN_KEYS: readonly string[] = ["ignore", "exclude"];

/** A `.formatter.toml` in the project, which is where we write. */
export const isOwn = (file: string): boolean => posix.basename(file) === OWN_NAME && !file.startsWith("../");

export const EARLIER = `the earlier ${OWN_NAME}`;
/** The comments that we put beside what we found out. Each is matched whole, so that a user's is not. */
const OUR_COMMENTS = [
  /# (from \S*([./]\S+|file)|\S+ names no other|(version \S+ is )?named in .*)\s*$/,
  /# (the version that )?fits the code (best|better than the \S+ of .*)\s*$/,
  /# (the code is written so|no other version fits the code better)\s*$/,
];

const NAMES = /^\.(formatter|JuliaFormatter)\.toml$|^JuliaFormat\.toml$/i;

function valuesOf(settings: FileSettings, keeps: (name: string) => boolean): Record<string, unknown> {
  return Object.fromEntries(
    [...settings].flatMap(([name, { value }]) => (keeps(name) ? [[name, value]] : [])),
  );
}

const slashed = (patterns: unknown): string[] =>
  ((patterns ?? []) as string[]).map((pattern) => pattern.replaceAll("\\", "/"));

/** `JuliaFormat.toml` has `include`, and all of its patterns hold under nested configs. */
function exclusionsOf(document: Table): string[] {
  const placed = (pattern: string): string => (namesPlace(pattern) ? pattern : `/**/${pattern}`);
  const exceptions = slashed(document.include).flatMap((pattern) => {
    const [sign, body] = pattern.startsWith("!") ? ["", pattern.slice(1)] : ["!", pattern];
    const inside = body.endsWith("**") ? [] : [`${sign}${placed(body).replace(/\/$/, "")}/**`];
    return [sign + body, ...inside];
  });
  const excluded = slashed(document.exclude).map((given) => (given.startsWith("!") ? given : placed(given)));
  return [...(exceptions.length > 0 ? ["/**/*", "!*/", ...exceptions] : []), ...excluded];
}

function isUsersOwn([name, { place }]: readonly [string, Setting]): boolean {
  const { sourceLine = "" } = place;
  return (
    PATTERN_KEYS.includes(name) ||
    sourceLine.includes(EARLIER) ||
    !OUR_COMMENTS.some((comment) => comment.test(sourceLine))
  );
}

function readConfig(project: Project, file: string): KnownConfig | undefined {
  return project.attempt(file, (written, path) => {
    const { file: read, text, errors } = salvageConfig(path, written);
    const { settings: all, defaultStyle, overrides, warnings } = read;
    for (const error of errors) project.warn(toProblem(error));
    const isGenerated = isOwn(file) && text.startsWith(HEADER);
    const settings = isGenerated ? new Map([...all].filter(isUsersOwn)) : all;
    for (const warning of warnings) project.warn(warning);
    const document = parseToml(text, path);
    const isJuliaFormat = isJuliaFormatName(posix.basename(file));
    const options = valuesOf(settings, (name) => name === "style" || isOptionName(name));
    const selection = valuesOf(settings, (name) => SELECTION_KEYS.includes(name));
    if (isJuliaFormat) selection.exclude = exclusionsOf(document);
    selection.override = (settings.has("override") || !isGenerated ? overrides : []).map(
      (override, index) => {
        const { paths } = (document.override as Table[])[index];
        return { paths: isJuliaFormat ? slashed(paths) : paths, ...valuesOf(override.settings, () => true) };
      },
    );
    return {
      file,
      title: isOwn(file) ? EARLIER : file,
      isGenerated,
      isWhole: errors.length === 0,
      options: isGenerated ? options : { style: defaultStyle ?? baseStyleOf(options), ...options },
      selection,
    };
  });
}

/** In order of precedence. */
export function configFilesIn(project: Project, folder: string): string[] {
  const rank = (file: string): number =>
    CONFIG_FILE_NAMES.findIndex(
      (name) =>
        name === posix.basename(file) || (isJuliaFormatName(name) && isJuliaFormatName(posix.basename(file))),
    );
  return project
    .filesIn(folder, NAMES)
    .filter((file) => rank(file) >= 0)
    .sort((a, b) => rank(a) - rank(b));
}

/** Those that can be read. */
export function readConfigs(project: Project, files: readonly string[]): KnownConfig[] {
  return files.flatMap((file) => readConfig(project, file) ?? []);
}

/** For a package inside a repository. Of its patterns only `ignore` is taken, which suits any folder. */
export function configAbove(project: Project): KnownConfig[] {
  const above = isRepositoryRoot(project.root)
    ? undefined
    : new ConfigFinder().nearest(dirname(project.root));
  return readConfigs(project, above ? [project.fileAt(above.path)] : []).map(({ selection, ...config }) => ({
    ...config,
    selection: { ignore: selection.ignore, format_markdown: selection.format_markdown },
  }));
}
