/** The parts of a project that have a config each: its top, and every folder with a config file of its own. */
import { toProblem } from "../errors.js";
import { type Candidate, entriesFrom, type Entry } from "./candidate.js";
import { configText } from "./config-text.js";
import {
  configAbove,
  configFilesIn,
  EARLIER,
  isOwn,
  type KnownConfig,
  OWN_NAME,
  PATTERN_KEYS,
  readConfigs,
  statesStyle,
} from "./configs.js";
import type { Coverage } from "./coverage.js";
import { resolverWith } from "./drafts.js";
import type { Clue } from "./evidence/clue.js";
import { foldersAbove, type Project } from "./project.js";

export interface Territory {
  /** Where its `.formatter.toml` goes. Absolute. */
  readonly path: string;
  /** In order of precedence. */
  readonly configs: readonly KnownConfig[];
  /** The keys that choose files, which are carried over whatever the style turns out to be. */
  readonly selection: Candidate;
}

const isSet = (value: unknown): boolean =>
  value !== undefined && !(Array.isArray(value) && value.length === 0);

function withPatterns(known: Entry, { value, why }: Entry): Entry {
  const patterns = known.value as string[];
  const added = (value as string[]).filter((pattern) => !patterns.includes(pattern));
  return added.length > 0 ? { ...known, value: [...patterns, ...added], why: `${known.why}; ${why}` } : known;
}

/** The patterns of a later source are added, and its other keys fill gaps. */
export function withSelection(selection: Candidate, more: Candidate): Candidate {
  const result: Record<string, Entry> = { ...selection };
  for (const [name, entry] of Object.entries(more)) {
    if (!isSet(entry.value)) continue;
    if (!(name in result)) result[name] = entry;
    else if (PATTERN_KEYS.includes(name)) result[name] = withPatterns(result[name], entry);
  }
  return result;
}

function territoryAt(
  path: string,
  configs: readonly KnownConfig[],
  clues: readonly Clue[] = [],
  derivedPatterns: readonly string[] = [],
): Territory {
  const earlier = configs.find(({ file }) => isOwn(file));
  const other = configs.find((config) => config !== earlier);
  const { ignore, exclude = [], ...chosen } = earlier?.selection ?? {};
  // What an earlier run derived is derived afresh.
  const added = (exclude as string[]).filter((pattern) => !derivedPatterns.includes(pattern));
  const sources = [
    entriesFrom(EARLIER, chosen),
    other ? entriesFrom(other.title, other.selection) : {},
    ...clues.map(({ file, run }) =>
      entriesFrom(file, { ignore: run?.settings.ignore, format_markdown: run?.settings.format_markdown }),
    ),
    entriesFrom(EARLIER, { ignore, exclude: added }),
  ];
  return { path, configs, selection: sources.reduce(withSelection, {}) };
}

export function topTerritory(project: Project, clues: readonly Clue[], coverage: Coverage): Territory {
  const own = readConfigs(project, configFilesIn(project, "."));
  const configs = own.some(statesStyle) ? own : [...own, ...configAbove(project)];
  const derivable = project.files.filter((file) => !coverage.covers(file)).map(coverage.patternFor);
  return territoryAt(project.pathOf(OWN_NAME), configs, clues, derivable);
}

/** A config that is broken, and a `.formatter.toml` of the user's, is left to itself. */
export function nestedTerritories(project: Project): Territory[] {
  return [...new Set(project.juliaFiles.flatMap(foldersAbove))].sort().flatMap((folder) => {
    const files = configFilesIn(project, folder);
    const configs = readConfigs(project, files);
    const [first] = configs;
    if (configs.length === 0 || first.file !== files[0] || !first.isWhole) return [];
    const isOpen = !isOwn(first.file) || (first.isGenerated && configs.length > 1);
    return isOpen ? territoryAt(project.pathOf(`${folder}/${OWN_NAME}`), configs) : [];
  });
}

/** The Julia files that a territory's own style governs, by the path of its config. */
export function filesByTerritory(
  project: Project,
  territories: readonly Territory[],
  files: readonly string[],
): Map<string, string[]> {
  const resolver = resolverWith(
    territories.map(({ path, selection }) => ({ path, text: configText(selection) })),
  );
  const governed = new Map(territories.map(({ path }) => [path, [] as string[]]));
  for (const file of files) {
    try {
      const { file: config, skip, origins } = resolver.forFile(project.pathOf(file));
      const isOverridden = [...origins.values()].some(({ source }) => source === "override");
      if (!skip && !isOverridden) governed.get(config as string)?.push(file);
    } catch (error) {
      project.warn(toProblem(error));
    }
  }
  return governed;
}
