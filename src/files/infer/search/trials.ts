/** Measures candidates on pieces of code, each pair once. */
import { format } from "../../../format/format.js";
import { type Candidate, optionsOf, priceOf, styleOf, withPrice } from "../candidate.js";
import { countChangedLines, countLines, sum } from "../line-counts.js";
import { remembered } from "../remembered.js";
import { take } from "./sample.js";

type Measure = (piece: string) => number;

export class Trials {
  private readonly results = new Map<string, Map<string, number>>();

  constructor(private readonly onCandidate: (count: number) => void) {}

  /** The lines of a piece that the candidate changes. */
  changedLines(candidate: Candidate): Measure {
    // Whether the first pass changes a piece is all that matters, and nothing is written.
    const passes = styleOf(candidate) === "runic" ? {} : { max_iterations: 1 };
    const options = { ...optionsOf(candidate), ...passes, verify: false, whole_file: true };
    const known = remembered(this.results, options, () => new Map<string, number>());
    this.onCandidate(this.results.size);
    return (piece) => {
      let lines = known.get(piece);
      if (lines === undefined) {
        try {
          lines = countChangedLines(piece, format(piece, options));
        } catch {
          lines = countLines(piece);
        }
        known.set(piece, lines);
      }
      return lines;
    };
  }

  /** A piece counts as the root of its changed lines, so that code that was never formatted cannot outweigh the rest. */
  diff(candidate: Candidate, pieces: readonly string[]): number {
    return sum(pieces.map(this.changedLines(candidate)).map(Math.sqrt));
  }

  /** The diff with the candidate's price on top, or Infinity as soon as that is known to reach `bound`. */
  score(candidate: Candidate, pieces: readonly string[], bound = Infinity): number {
    const { factor } = priceOf(candidate);
    const measure = this.changedLines(candidate);
    let score = withPrice(candidate, 0);
    for (let at = 0; at < pieces.length && score < bound; at++)
      score += factor * Math.sqrt(measure(pieces[at]));
    return score < bound ? score : Infinity;
  }

  changedPieces(candidate: Candidate, pieces: readonly string[]): string[] {
    const measure = this.changedLines(candidate);
    return pieces.filter((piece) => measure(piece) > 0);
  }

  /**
   * Whether `rival` scores lower than `current`. One that costs more must first do better on `probeLength` of
   * the code that `current` changes, which is the end of most.
   */
  beats(rival: Candidate, current: Candidate, pieces: readonly string[], probeLength: number): boolean {
    const bound = this.score(current, pieces);
    if (withPrice(rival, 0) >= bound) return false;
    const changed = this.changedPieces(current, pieces);
    if (priceOf(rival).fixed >= priceOf(current).fixed) {
      const probe = take(changed, probeLength);
      if (this.diff(rival, probe) >= this.diff(current, probe)) return false;
    }
    // Sums in another order differ in their last digits.
    return this.score(rival, [...new Set([...changed, ...pieces])], bound - 1e-6) < Infinity;
  }
}
