/** The choice of style, version and options for each territory. */
import { parseVersion, type PeerVersion } from "../../styles/compat/version.js";
import { type Candidate, styleOf, toolOf, without } from "./candidate.js";
import { type Claim, claimsOf, withAdditions } from "./claims.js";
import { OWN_NAME } from "./configs.js";
import type { Clue } from "./evidence/clue.js";
import { sum } from "./line-counts.js";
import { outputOfCompat, type Pin, pinsOf, usualVersionOf, versionsFor } from "./pins.js";
import type { Project } from "./project.js";
import { drawSample, KB } from "./search/sample.js";
import { Search } from "./search/search.js";
import type { Trials } from "./search/trials.js";
import type { Territory } from "./territories.js";

const SAMPLE_LENGTH = 320 * KB;
const MIN_SAMPLE_LENGTH = 16 * KB;

export interface Choice {
  readonly territory: Territory;
  readonly candidate: Candidate;
  /** False if the style and the options are as the project states them. */
  readonly isFromCode: boolean;
  readonly search: Search;
  /** Those that its style governs. */
  readonly files: readonly string[];
}

function pinOf({ compat }: Candidate, file: string): Pin {
  const { peer, number } = parseVersion(compat.value as string) as PeerVersion;
  return { tool: peer, version: number.join("."), file };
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
    const { project, clues } = this;
    let pins = pinsOf(top.configs, clues);
    const search = this.searchIn(top, pins);
    const claim = search.amongClaims(claimsOf(project, top.configs, clues));
    const winner = search.against(claim);
    const candidate = withAdditions(project, winner, top.configs);
    const choices: Choice[] = [
      {
        territory: top,
        candidate,
        isFromCode: winner !== claim?.candidate,
        search,
        files: this.filesOf(top),
      },
    ];

    // Runic reads no config, so where it has taken over, a nested one may be left over too.
    const takeovers =
      toolOf(winner) === "Runic" ? [{ candidate: winner, isExplicit: winner === claim?.candidate }] : [];
    for (const territory of nested.toSorted((a, b) => this.filesOf(b).length - this.filesOf(a).length)) {
      // One version formats the whole project, so the first that its code has shown is the one to beat.
      const leader = choices.find(({ files }) => files.length > 0);
      if (leader)
        pins = [
          pinOf(
            leader.candidate,
            leader === choices[0] ? `the top ${OWN_NAME}` : "the largest nested config",
          ),
        ];
      choices.push(...this.chooseNested(territory, pins, takeovers));
    }
    return choices;
  }

  private chooseNested(territory: Territory, pins: readonly Pin[], takeovers: readonly Claim[]): Choice[] {
    const { project } = this;
    const { configs } = territory;
    if (this.filesOf(territory).length === 0 && !configs[0].isGenerated) return [];
    const search = this.searchIn(territory, [...pinsOf(configs, []), ...pins]);
    const claim = search.amongClaims([...claimsOf(project, configs, []), ...takeovers]);
    if (!claim) return [];
    return [
      {
        territory,
        candidate: withAdditions(project, claim.candidate, configs),
        isFromCode: false,
        search,
        files: this.filesOf(territory),
      },
    ];
  }

  private filesOf({ path }: Territory): readonly string[] {
    return this.files.get(path) ?? [];
  }

  /** Each territory has its share of the sample. */
  private searchIn(territory: Territory, pins: readonly Pin[]): Search {
    const files = this.filesOf(territory);
    const share = files.length / sum([1, ...[...this.files.values()].map(({ length }) => length)]);
    const sample = drawSample(this.project, files, Math.max(MIN_SAMPLE_LENGTH, share * SAMPLE_LENGTH));
    return new Search(this.trials, sample, (style) => versionsFor(style, pins));
  }
}

/** Whether a nested config that is left as it is gives the same output. */
export function isRedundant({ territory, candidate }: Choice): boolean {
  const [{ options, isGenerated }] = territory.configs;
  const style = styleOf(candidate);
  if (
    isGenerated ||
    Object.keys(without(candidate, "compat")).some((name) => candidate[name].value !== options[name])
  )
    return false;
  const inForce = (options.compat as string | undefined) ?? usualVersionOf(style);
  return outputOfCompat(candidate.compat.value as string, style) === outputOfCompat(inForce, style);
}
