/** From the evidence to the candidates that the project itself puts forward. */
import { isOptionName } from "../../styles/option-table.js";
import { mergeLayers } from "../config/merge.js";
import { toProblem } from "../errors.js";
import { type Candidate, entriesFrom, optionsOf, PRICES, toolOf, without } from "./candidate.js";
import { type KnownConfig, statesStyle } from "./configs.js";
import type { Clue, Values } from "./evidence/clue.js";
import type { Project } from "./project.js";

export interface Claim {
  readonly candidate: Candidate;
  /** False where the style is only implied, as by a bare `format(".")`. */
  readonly isExplicit: boolean;
}

const optionsIn = (settings: Values): Values =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => name === "style" || isOptionName(name)));

/** Drops what has no effect. Undefined, with a warning, if the options do not go together. */
function workable(project: Project, candidate: Candidate, file: string): Candidate | undefined {
  try {
    const { options } = mergeLayers([{ source: "file", settings: new Map(Object.entries(candidate)) }]);
    return Object.fromEntries(Object.keys(options).map((name) => [name, candidate[name]]));
  } catch (error) {
    project.warn(toProblem(error, project.pathOf(file)));
    return undefined;
  }
}

/** The likeliest first. A config that no workflow, hook or script uses may well be left over. */
export function claimsOf(project: Project, configs: readonly KnownConfig[], clues: readonly Clue[]): Claim[] {
  const claims = new Map<string, Claim>();
  const add = (given: Candidate, file: string, isExplicit = true): void => {
    const candidate = workable(project, without(given, "compat"), file);
    const key = candidate && JSON.stringify(optionsOf(candidate));
    if (key && !claims.has(key)) claims.set(key, { candidate, isExplicit });
  };
  const addConfig = ({ file, title, options }: KnownConfig): void => add(entriesFrom(title, options), file);
  const stated = configs.filter(statesStyle);
  const base = stated
    .map(({ title, options }) => entriesFrom(title, options))
    .find((config) => toolOf(config) !== "Runic");

  for (const { tool, run, file, kind } of clues) {
    const own = entriesFrom(file, optionsIn(run?.settings ?? {}));
    if (tool === "Runic") {
      stated.filter(({ options }) => options.style === "runic").forEach(addConfig);
      add({ ...own, ...entriesFrom(file, { style: "runic" }) }, file, run !== undefined);
    } else if (run) {
      // A script's options may be for code that it generates.
      if (base && kind === "script") add(base, file);
      const style = { value: "default", why: `${file} names no other`, price: PRICES.free };
      add({ style, ...base, ...own }, file, base !== undefined || Object.keys(own).length > 0);
    } else if (base) {
      add(base, file);
    }
  }
  stated.forEach(addConfig);
  return [...claims.values()];
}

/** The options that the user added to an earlier answer stay, as far as they go with the style. */
export function withAdditions(
  project: Project,
  candidate: Candidate,
  configs: readonly KnownConfig[],
): Candidate {
  const earlier = configs.find((config) => !statesStyle(config));
  if (!earlier) return candidate;
  const added = without(entriesFrom(earlier.title, earlier.options), "compat");
  return workable(project, { ...candidate, ...added }, earlier.file) ?? candidate;
}
