/** A config that may be the answer, in which every key knows why it is there and what it costs to believe. */
import { peerOf } from "../../styles/compat/resolve.js";
import type { Peer } from "../../styles/compat/version.js";
import type { Options } from "../../styles/settings.js";
import type { StyleName } from "../../styles/style.js";
import type { Values } from "./evidence/clue.js";

/** What a key must save to be worth having: a fixed amount of diff, and a share of the diff that is left. */
export interface Price {
  readonly fixed: number;
  readonly factor: number;
}

/** A changed line by itself is 1. See `Trials` for the measure. */
export const PRICES = {
  free: { fixed: 0, factor: 1 },
  /** A version that nothing speaks against, though another is likelier. */
  otherVersion: { fixed: 0.3, factor: 1.03 },
  /** A style or a version that the project names, against a more telling source. */
  secondWord: { fixed: 0.5, factor: 1.25 },
  /** One stray `a+b` must not take a project from version 1 to 2. */
  otherMajor: { fixed: 1.2, factor: 1.5 },
  /** More than the one line that it takes itself. */
  option: { fixed: 1.2, factor: 1.04 },
  /** Of two margins that fit alike, 80 is likelier than 72. */
  rareMargin: { fixed: 1.4, factor: 1.06 },
  /** A margin such as 97 is more often a few long lines than anybody's choice. */
  oddMargin: { fixed: 2.5, factor: 1.3 },
  /** An option that leaves more to the author saves something on any code. */
  leniency: { fixed: 1.3, factor: 1.5 },
  /** A style that the project does not name, where it runs the formatter with none. */
  againstDefault: { fixed: 1, factor: 1.5 },
  /** Code that was never formatted must not cost a project its config, so the other style has to be far better. */
  againstConfig: { fixed: 2.5, factor: 4 },
} as const satisfies Record<string, Price>;

export interface Entry {
  readonly value: unknown;
  /** A few words for the comment beside the key. */
  readonly why: string;
  readonly price: Price;
}

/** It always has a `style` and, once it is tried, a `compat`. */
export type Candidate = Readonly<Record<string, Entry>>;

export const styleOf = (candidate: Candidate): StyleName => candidate.style.value as StyleName;

export const toolOf = (candidate: Candidate): Peer => peerOf(styleOf(candidate));

export function optionsOf(candidate: Candidate): Options {
  const names = Object.keys(candidate).sort();
  return Object.fromEntries(names.map((name) => [name, candidate[name].value]));
}

export function entriesFrom(file: string, values: Values): Candidate {
  const entry = (value: unknown): Entry => ({ value, why: `from ${file}`, price: PRICES.free });
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, entry(value)]));
}

export function without(candidate: Candidate, name: string): Candidate {
  return Object.fromEntries(Object.entries(candidate).filter(([other]) => other !== name));
}

/** A diff, with the candidate's price on top. */
export function withPrice(candidate: Candidate, diff: number): number {
  const { fixed, factor } = priceOf(candidate);
  return (diff + fixed) * factor;
}

export function priceOf(candidate: Candidate): Price {
  return Object.values(candidate).reduce<Price>(
    (sum, { price }) => ({ fixed: sum.fixed + price.fixed, factor: sum.factor * price.factor }),
    PRICES.free,
  );
}
