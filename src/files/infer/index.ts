/** Works out the config of a project from what it says and how its code looks. Nothing is run or written. */
import { peerOf } from "../../styles/compat/resolve.js";
import type { Options } from "../../styles/settings.js";
import type { StyleName } from "../../styles/style.js";
import { FileError, type Problem } from "../errors.js";
import { type Candidate, optionsOf, PRICES, toolOf, without, withPrice } from "./candidate.js";
import { type Choice, Chooser, isRedundant } from "./choices.js";
import { configText } from "./config-text.js";
import { statesStyle } from "./configs.js";
import { Confirmation, type Verdict } from "./confirm.js";
import { type Coverage, coverageOf, withoutSideRuns } from "./coverage.js";
import type { Draft } from "./drafts.js";
import type { Clue } from "./evidence/clue.js";
import { gatherClues } from "./evidence/index.js";
import { sum } from "./line-counts.js";
import { Project } from "./project.js";
import { drawSample, KB } from "./search/sample.js";
import type { Standings } from "./search/search.js";
import { Trials } from "./search/trials.js";
import {
  filesByTerritory,
  nestedTerritories,
  type Territory,
  topTerritory,
  withSelection,
} from "./territories.js";

export interface InferOptions {
  /** Told how far the work is, in a few words. */
  readonly onProgress?: ((message: string) => void) | undefined;
}

export interface Evidence extends Pick<Clue, "file" | "tool"> {
  readonly kind: Clue["kind"] | "config";
  readonly versions: readonly string[];
  /** The style and the options that it gives. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** What it formats, if that is known. */
  readonly paths: readonly string[];
}

export interface InferredConfig extends Draft {
  /** Ready for `format`. */
  readonly options: Options;
  /** For the folders whose own config does not fit as it is. Each goes beside that config, and holds its keys. */
  readonly nested: readonly Draft[];
  readonly evidence: readonly Evidence[];
  /** How many files are checked under these configs. */
  readonly files: number;
  /** Those that would still change, from the top of the project. */
  readonly changed: readonly { readonly file: string; readonly lines: number }[];
  /** Those that cannot be formatted. The warnings say why. */
  readonly failed: readonly string[];
  readonly sample: Standings;
  readonly warnings: readonly Problem[];
}

/** A second look means checking everything again, so a large project gets fewer, or none. */
const SECOND_LOOKS = { most: 3, length: 5000 * KB, sample: 400 * KB };

function draftOf({ territory: { path, selection }, candidate }: Choice): Draft {
  // Where Runic has taken over, JuliaFormatter's choice to format Markdown is left over like its style.
  const isLeftOver =
    toolOf(candidate) === "Runic" && selection.format_markdown?.why.endsWith(".JuliaFormatter.toml");
  return {
    path,
    text: configText({ ...(isLeftOver ? without(selection, "format_markdown") : selection), ...candidate }),
  };
}

const isAmiss = ({ changedLines, errors }: Verdict): boolean => changedLines > 0 || errors.length > 0;

function evidenceOf(territories: readonly Territory[], clues: readonly Clue[]): Evidence[] {
  const configs = territories.flatMap(({ configs }) => configs.filter(statesStyle));
  return [
    ...configs.map(({ file, options }): Evidence => {
      const tool = peerOf(options.style as StyleName);
      return { file, kind: "config", tool, versions: [], settings: options, paths: [] };
    }),
    ...clues.map(({ run, versions = [], ...clue }) => {
      return { ...clue, versions, settings: run?.settings ?? {}, paths: run?.paths ?? [] };
    }),
  ];
}

class Inference {
  private readonly clues: readonly Clue[];
  private readonly coverage: Coverage;
  private readonly confirmation: Confirmation;
  private readonly trials: Trials;

  constructor(
    private readonly project: Project,
    onProgress: (message: string) => void,
  ) {
    this.clues = withoutSideRuns(project, gatherClues(project));
    this.coverage = coverageOf(project, this.clues);
    this.trials = new Trials((count) => onProgress(`trying config ${count}`));
    this.confirmation = new Confirmation(project, (done, all) =>
      onProgress(`checking ${done} of ${all} files`),
    );
  }

  run(): InferredConfig {
    const { project, clues, coverage } = this;
    const [top, nested] = [topTerritory(project, clues, coverage), nestedTerritories(project)];
    const evidence = evidenceOf([top, ...nested], clues);
    if (project.juliaFiles.length === 0) {
      if (evidence.length === 0)
        throw new FileError(project.root, "found no Julia files to infer a config from");
      project.warn({
        name: "Warning",
        message: "found no Julia files, so the config is not tested on any code",
      });
    }
    const files = filesByTerritory(project, [top, ...nested], project.juliaFiles.filter(coverage.covers));
    let choices = new Chooser(project, clues, this.trials, files).choose(top, nested);
    for (const index of choices.keys()) choices = this.confirmed(choices, index);
    const choice = this.withinCoverage(choices);
    const others = choices.slice(1).filter((other) => !isRedundant(other));

    const verdicts = this.check([choice, ...others]);
    for (const problem of verdicts.flatMap(({ errors }) => errors.slice(0, 1))) project.warn(problem);
    return {
      ...draftOf(choice),
      options: optionsOf(choice.candidate),
      nested: others.map(draftOf),
      evidence,
      files: verdicts.length,
      changed: verdicts.flatMap(({ file, changedLines: lines }) => (lines > 0 ? { file, lines } : [])),
      failed: verdicts.flatMap(({ file, errors }) => (errors.length > 0 ? file : [])),
      sample: choice.search.standings(choice.candidate),
      warnings: project.warnings,
    };
  }

  private check(choices: readonly Choice[]): Verdict[] {
    return this.confirmation.verdictsUnder(choices.map(draftOf));
  }

  /** What a winner changes outside its sample may show a rare option, or another version. */
  private confirmed(choices: Choice[], index: number): Choice[] {
    const { search, files, isFromCode } = choices[index];
    const own = new Set(files);
    const verdictsOf = (choice: Choice): Verdict[] =>
      this.check(choices.with(index, choice)).filter(({ file }) => own.has(file));
    const scoreOf = (choice: Choice): number =>
      withPrice(choice.candidate, sum(verdictsOf(choice).map(({ changedLines }) => Math.sqrt(changedLines))));
    let best = choices[index];
    const length = sum(verdictsOf(best).map((verdict) => verdict.length));
    const looks = search.fits(best.candidate) ? Math.min(SECOND_LOOKS.most, SECOND_LOOKS.length / length) : 0;
    for (let look = 1; look <= looks; look++) {
      const changed = verdictsOf(best).flatMap(({ file, changedLines }) => (changedLines > 0 ? file : []));
      const pieces = drawSample(this.project, changed, SECOND_LOOKS.sample);
      const next = { ...best, candidate: search.reconsider(best.candidate, pieces, isFromCode) };
      if (next.candidate === best.candidate || scoreOf(next) >= scoreOf(best)) break;
      best = next;
    }
    return choices.with(index, best);
  }

  /** The top's choice, with the code excluded that the project's own check leaves out and ours would fail. */
  private withinCoverage(choices: readonly Choice[]): Choice {
    const [choice] = choices;
    const { covers, patternFor, source } = this.coverage;
    const outside = this.check(choices).filter((verdict) => isAmiss(verdict) && !covers(verdict.file));
    const value = [...new Set(outside.map(({ file }) => patternFor(file)))].sort();
    const more: Candidate = { exclude: { value, why: `not formatted by ${source}`, price: PRICES.free } };
    return {
      ...choice,
      territory: { ...choice.territory, selection: withSelection(choice.territory.selection, more) },
    };
  }
}

/** Throws a `FileError` if the folder cannot be read, or has neither Julia files nor any word of a formatter. */
export function infer(folder: string, { onProgress = () => {} }: InferOptions = {}): InferredConfig {
  return new Inference(new Project(folder), onProgress).run();
}
