import type { Layout } from "../layout.js";
import type { OptionInputs } from "../option-table.js";
import type { StyleName } from "../style.js";

type Release = `${number}.${number}.${number}`;

/**
 * One way in which some versions of a peer differ from our output without `compat`. The row's name is a
 * field of `settings.quirks`, which is true for those versions and false for all others.
 */
export interface Change {
  /** The first version that does this. Left out, the peer did so from the start. */
  readonly from?: Release;
  /** The first version that no longer does. Left out, the peer still does. */
  readonly until?: Release;
  /** Left out, every style of the peer. */
  readonly styles?: readonly StyleName[];
  /** What those versions do, in a sentence of Markdown. */
  readonly description: string;
  /** Code that shows it, in the first of `styles`. `with` holds options that it needs. */
  readonly example: { readonly code: string; readonly with?: OptionInputs };
  /** These replace the built-in style's values, and give way to the user's. */
  readonly options?: OptionInputs;
  readonly layout?: Partial<Layout>;
}

export type Changes = Readonly<Record<string, Change>>;
