/** What the page and its worker say to each other. */
import type { Options } from "../../src/styles/settings.js";
import type { View } from "./state.js";

export interface Job {
  readonly code: string;
  readonly options: Options;
  readonly view: View;
}

/** `start` and `end` are offsets in the input. */
export interface Problem {
  readonly title: string;
  readonly message: string;
  readonly place?: { readonly start: number; readonly end: number };
}

/** A part of a diff to colour: a whole line that begins at `start`, or the characters up to `end`. */
export interface Highlight {
  readonly kind: "added" | "removed";
  readonly start: number;
  readonly end?: number;
}

export interface Content {
  readonly text: string;
  readonly highlights?: readonly Highlight[];
}

export interface Outcome {
  /** For the job's view. Absent if a problem prevents it, and for the config, which the page makes itself. */
  readonly content?: Content | undefined;
  readonly problems: readonly Problem[];
  readonly summary: string;
}
