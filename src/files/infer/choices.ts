/** The choice of style, version and options for each territory. */
import { parseVersion, type PeerVersion } from "../../styles/compat/version.js";
import { type Candidate, optionsOf, styleOf, toolOf, without } from "./candidate.js";
import { claimsOf, withAdditions } from "./claims.js";
import { OWN_NAME } from "./configs.js";
import type { Clue } from "./evidence/clue.js";
import { outputOf, type Pin, pinsOf, usualVersionOf, versionsFor } from "./pins.js";
import type { Project } from "./project.js";
import { drawSample, KB } from "./search/sample.js";
import { Search } from "./search/search.js";
import type { Trials } from "./search/trials.js";
import type { Territory } from "./territories.js";

const SAMPLE_LENGTH = 320 * KB;
const MIN_NESTED_SAMPLE_LENGTH = 8 * KB;

export interface Choice {
  readonly territory: Territory;
  readonly candidate: Candidate;
  /** False if the style and the options are as the project states them. */
  readonly isFromCode: boolean;
  readonly search: Search;
}

export class Chooser {
  constructor(
    private readonly project: Project,
    private readonly clues: readonly Clue[],
    private readonly trials: Trials,
    private readonly files: ReadonlyMap<string, readonly string[]>,
  ) {}

  /** The top's comes first. */
  choose(top: Territory, nested: readonly Territory[]): Choice[] {
    const search = this.searchIn(top, pinsOf(top.configs, this.clues), SAMPLE_LENGTH);
    const claim = search.amongClaims(claimsOf(this.project, top.configs, this.clues));
    const candidate = search.against(claim);
    const length = Math.max(MIN_NESTED_SAMPLE_LENGTH, SAMPLE_LENGTH / nested.length);
    return [
      {
        territory: top,
        candidate: withAdditions(this.project, candidate, top.configs),
        isFromCode: candidate !== claim?.candidate,
        search,
      },
      ...nested.flatMap((territory) => this.chooseNested(territory, candidate, length) ?? []),
    ];
  }

  /** Undefined if the nested config is right as it is. */
  private chooseNested(territory: Territory, top: Candidate, length: number): Choice | undefined {
    const { project, clues } = this;
    const { configs, path } = territory;
    if (this.files.get(path)?.length === 0 && !configs[0].isGenerated) return undefined;
    const { peer, number } = parseVersion(top.compat.value as string) as PeerVersion;
    const pins = [
      ...pinsOf(configs, []),
      { tool: peer, version: number.join("."), file: `the top ${OWN_NAME}` },
    ];
    // Runic reads no config, so where it has taken over, this one may be left over too.
    const takeovers = clues.filter(({ tool }) => tool === "Runic" && toolOf(top) === tool);
    const claims = [...claimsOf(project, configs, []), ...claimsOf(project, [], takeovers)];
    const search = this.searchIn(territory, pins, length);
    const candidate = search.amongClaims(claims)?.candidate;
    if (!candidate) return undefined;

    const style = styleOf(candidate);
    const versionInForce = (configs[0].options.compat as string | undefined) ?? usualVersionOf(style);
    const isAsItIs =
      !configs[0].isGenerated &&
      JSON.stringify(optionsOf(without(candidate, "compat"))) ===
        JSON.stringify(optionsOf(claims[0].candidate)) &&
      outputOf(candidate.compat.value as string, style) === outputOf(versionInForce, style);
    return isAsItIs
      ? undefined
      : { territory, candidate: withAdditions(project, candidate, configs), isFromCode: false, search };
  }

  private searchIn({ path }: Territory, pins: readonly Pin[], length: number): Search {
    const sample = drawSample(this.project, this.files.get(path) ?? [], length);
    return new Search(this.trials, sample, (style) => versionsFor(style, pins));
  }
}
