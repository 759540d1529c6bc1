/** Finds the candidate that changes the least code for its price. */
import type { Options } from "../../../styles/settings.js";
import type { StyleName } from "../../../styles/style.js";
import { type Candidate, type Entry, optionsOf, type Price, PRICES, styleOf } from "../candidate.js";
import type { Claim } from "../claims.js";
import { countLines, sum } from "../line-counts.js";
import { type Habits, habitsOf } from "./habits.js";
import { LENIENT_MOVES, marginOf, type Move, optionMoves, withOption } from "./moves.js";
import { KB, take } from "./sample.js";
import type { Trials } from "./trials.js";

/** `minimal` leaves any code alone, so only the project can ask for it. At a tie, the earlier wins. */
const STYLES: readonly StyleName[] = ["default", "blue", "runic", "sciml", "yas"];

/** Every style is tried on a short sample. The `most` that are within `reach` of the best go on to a longer one. */
const FIRST_ROUND = { sample: 48 * KB, probe: 10 * KB };
const PROBE = 24 * KB;
const LATER_ROUNDS = [
  { sample: 112 * KB, probe: 16 * KB, most: 3, reach: 2 },
  { sample: Infinity, probe: PROBE, most: 2, reach: 1.4 },
];
const SECOND_LOOK = 48 * KB;
const MAX_SWEEPS = 3;

/** With less of the code changed than this, what the project says is not in doubt. */
const DOUBTFUL_SHARE = 0.1;
/** With more than this changed by every style, no formatter wrote it. */
const UNFORMATTED_SHARE = 0.35;
/** A margin beyond this must show in the code as the place where lines are broken. */
const WIDE_MARGIN = 120;
const BROKEN_PER_OVERLONG = 5;

export interface Standings {
  /** How many lines the candidates were compared on. */
  readonly lines: number;
  /** How many of them the winner changes. */
  readonly changedLines: number;
  readonly runnersUp: readonly { readonly options: Options; readonly changedLines: number }[];
}

const majorOf = ({ value }: Entry): string => (value as string).split(".")[0];

export class Search {
  /** The best of each style. */
  private readonly tried = new Map<StyleName, Candidate>();
  private knownHabits: Habits | undefined;

  constructor(
    private readonly trials: Trials,
    private readonly sample: readonly string[],
    private readonly versionsFor: (style: StyleName) => readonly Entry[],
  ) {}

  private get habits(): Habits {
    return (this.knownHabits ??= habitsOf(this.sample));
  }

  /** The best of what the project says, each in the version that suits it. */
  amongClaims(claims: readonly Claim[]): Claim | undefined {
    const tuned = claims.map(({ candidate, isExplicit }, rank) => {
      const laterPrice = isExplicit ? PRICES.secondWord : PRICES.againstDefault;
      const style = { ...candidate.style, price: rank === 0 ? PRICES.free : laterPrice };
      const start = { ...candidate, style, compat: this.versionsFor(styleOf(candidate))[0] };
      return { candidate: this.improve(start, this.sample, PROBE, false), isExplicit };
    });
    const ranked = this.ranked(
      tuned.map(({ candidate }) => candidate),
      this.sample,
    );
    this.remember(ranked);
    return tuned.find(({ candidate }) => candidate === ranked[0]);
  }

  /** The claim, unless the code is clearly in another style. With no claim, what the code is closest to. */
  against(claim: Claim | undefined): Candidate {
    if (!claim) return this.fromCode(PRICES.free);
    const { candidate, isExplicit } = claim;
    const price = isExplicit ? PRICES.againstConfig : PRICES.againstDefault;
    const score = this.trials.score(candidate, this.sample);
    if (score <= price.fixed * price.factor || this.changedShare(candidate, this.sample) < DOUBTFUL_SHARE)
      return candidate;
    const rival = this.fromCode(price);
    if (this.trials.score(rival, this.sample) < score) return this.withHarmless(rival, candidate);
    return candidate;
  }

  /** Whether the winner fits well enough for the little that it changes to mean something. */
  fits(winner: Candidate): boolean {
    return this.changedShare(winner, take(this.sample, FIRST_ROUND.sample)) <= UNFORMATTED_SHARE;
  }

  /** Looks again, with pieces from outside the sample that the winner changes. */
  reconsider(winner: Candidate, others: readonly string[], movesOptions: boolean): Candidate {
    const known = new Set(this.sample);
    const changed = this.trials.changedPieces(winner, others).filter((piece) => !known.has(piece));
    if (changed.length === 0) return winner;
    return this.improve(winner, [...take(changed, SECOND_LOOK), ...this.sample], SECOND_LOOK, movesOptions);
  }

  /** The winner, and then the other styles and major versions from the closest on, on a part of the sample. */
  standings(winner: Candidate): Standings {
    const pieces = take(this.sample, FIRST_ROUND.sample);
    const inVersions = this.majorVersions(styleOf(winner))
      .filter((compat) => majorOf(compat) !== majorOf(winner.compat))
      .map((compat) => ({ ...winner, compat }));
    const plain = STYLES.map((value): Candidate => {
      const style = { value, why: "", price: PRICES.free };
      return this.tried.get(value) ?? { style, compat: this.versionsFor(value)[0] };
    });
    const others = [...inVersions, ...plain.filter((other) => styleOf(other) !== styleOf(winner))];
    const [first, ...rest] = [winner, ...others].map((candidate) => ({
      options: optionsOf(candidate),
      changedLines: sum(pieces.map(this.trials.changedLines(candidate))),
    }));
    rest.sort((a, b) => a.changedLines - b.changedLines);
    return { lines: sum(pieces.map(countLines)), changedLines: first.changedLines, runnersUp: rest };
  }

  private improve(
    start: Candidate,
    pieces: readonly string[],
    probe: number,
    movesOptions: boolean,
  ): Candidate {
    const versions = this.versionsFor(styleOf(start)).map((compat): Move => (candidate) => ({
      ...candidate,
      compat,
    }));
    if (!movesOptions || styleOf(start) === "runic") return this.descend(start, versions, pieces, probe);
    const strict = [...optionMoves(this.habits), ...versions];
    const best = this.descend(start, strict, pieces, probe);
    const lenient = this.descend(best, LENIENT_MOVES, pieces, probe);
    return lenient === best ? best : this.descend(lenient, strict, pieces, probe);
  }

  /** Makes each move that pays, until none does. */
  private descend(
    start: Candidate,
    moves: readonly Move[],
    pieces: readonly string[],
    probe: number,
  ): Candidate {
    let current = start;
    // It ends after a whole turn through the moves in which none paid.
    for (let at = 0, idle = 0; idle < moves.length && at < MAX_SWEEPS * moves.length; at++, idle++) {
      const rival = moves[at % moves.length](current);
      if (rival && this.trials.beats(rival, current, pieces, probe) && this.showsMargin(rival, pieces))
        [current, idle] = [rival, 0];
    }
    return current;
  }

  private fromCode(price: Price): Candidate {
    const why = "fits the code best";
    const short = take(this.sample, FIRST_ROUND.sample);
    const starts = STYLES.map((style) => this.startFor({ value: style, why, price: PRICES.free }, short));
    const entrants: Candidate[] = [];
    for (const start of this.ranked(starts, short)) {
      // No option can pay where a plain style already fits.
      const isSettled = entrants.some((other) => this.trials.score(other, short) < PRICES.option.fixed);
      entrants.push(isSettled ? start : this.improve(start, short, FIRST_ROUND.probe, true));
    }
    let pieces = short;
    let ranked = this.ranked(entrants, pieces);
    for (const { sample, probe, most, reach } of LATER_ROUNDS) {
      const bound = reach * (this.trials.score(ranked[0], pieces) + PRICES.option.fixed);
      const kept = ranked.slice(0, most).filter((candidate) => this.trials.score(candidate, pieces) <= bound);
      const longer = take(this.sample, sample);
      const improved = kept.map((candidate) => this.improve(candidate, longer, probe, true));
      this.remember(ranked.slice(kept.length));
      [ranked, pieces] = [this.ranked(improved, longer), longer];
      // In code that was never formatted there are no fine points to find.
      if (!this.fits(ranked[0])) break;
    }
    this.remember(ranked);
    const [winner] = ranked;
    return { ...winner, style: { ...winner.style, price } };
  }

  /** The major version and the margin change so many lines that they are settled first. */
  private startFor(style: Entry, pieces: readonly string[]): Candidate {
    const majors = this.majorVersions(style.value as StyleName);
    if (style.value === "runic") return { style, compat: majors[0] };
    const { indent, usesTabs, margins } = this.habits;
    const starts = majors.flatMap((compat) => {
      const indented = withOption(withOption({ style, compat }, "indent", indent), "use_tabs", usesTabs);
      return [92, margins[0]].map((margin) => withOption(indented, "margin", margin));
    });
    return this.ranked(
      starts.filter((start) => this.showsMargin(start, pieces)),
      pieces,
    )[0];
  }

  private changedShare(candidate: Candidate, pieces: readonly string[]): number {
    return this.trials.changedPieces(candidate, pieces).length / pieces.length;
  }

  private majorVersions(style: StyleName): Entry[] {
    const versions = this.versionsFor(style);
    return versions.filter((entry) => entry === versions.find((other) => majorOf(other) === majorOf(entry)));
  }

  private showsMargin(candidate: Candidate, pieces: readonly string[]): boolean {
    if (candidate.margin?.price === PRICES.free || marginOf(candidate) <= WIDE_MARGIN) return true;
    const wider = withOption(candidate, "margin", 2 * marginOf(candidate));
    const [atMargin, atWider] = [this.trials.changedLines(candidate), this.trials.changedLines(wider)];
    const broken = pieces.filter((piece) => atMargin(piece) < atWider(piece));
    const overlong = pieces.filter((piece) => atMargin(piece) > atWider(piece));
    return broken.length > BROKEN_PER_OVERLONG * overlong.length;
  }

  /** Keeps those options of an overruled claim that the code has nothing against. */
  private withHarmless(winner: Candidate, claim: Candidate): Candidate {
    if (styleOf(winner) !== styleOf(claim)) return winner;
    let result: Candidate = { ...winner, style: { ...claim.style, price: winner.style.price } };
    for (const [name, entry] of Object.entries(claim)) {
      const wider = { [name]: entry, ...result };
      if (this.trials.score(wider, this.sample) <= this.trials.score(result, this.sample)) result = wider;
    }
    return result;
  }

  private ranked(candidates: readonly Candidate[], pieces: readonly string[]): Candidate[] {
    const order = (candidate: Candidate): number => STYLES.indexOf(styleOf(candidate));
    const scored = candidates.map((candidate) => ({
      candidate,
      score: this.trials.score(candidate, pieces),
    }));
    scored.sort((a, b) => a.score - b.score || order(a.candidate) - order(b.candidate));
    return scored.map(({ candidate }) => candidate);
  }

  private remember(candidates: readonly Candidate[]): void {
    for (const candidate of candidates)
      if (!this.tried.has(styleOf(candidate))) this.tried.set(styleOf(candidate), candidate);
  }
}
