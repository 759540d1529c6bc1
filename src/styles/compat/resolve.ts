/** From a version to the decisions that it stands for. Nothing after this sees a version number. */
import type { Style, StyleName } from "../style.js";
import type { Change } from "./change.js";
import { CHANGES, type Quirks } from "./changes/index.js";
import { compareToRelease, type Peer, type PeerVersion, showVersion } from "./version.js";

/** What a version adds to a built-in style. */
export interface Dialect extends Pick<Style, "options" | "layout"> {
  readonly quirks: Quirks;
}

export const peerOf = (style: StyleName): Peer => (style === "runic" ? "Runic" : "JuliaFormatter");

/** The rows that hold for a version in a style. */
export function changesOf({ peer, number }: PeerVersion, style: StyleName): [name: string, change: Change][] {
  return Object.entries(CHANGES[peer]).filter(
    ([, { from, until, styles }]) =>
      (from === undefined || compareToRelease(number, from) >= 0) &&
      (until === undefined || compareToRelease(number, until) < 0) &&
      (styles === undefined || styles.includes(style)),
  );
}

/** Every such object has all the fields in one order, so the code that reads them stays fast. */
function quirksOf(names: readonly string[]): Quirks {
  const allNames = Object.values(CHANGES).flatMap((changes) => Object.keys(changes));
  return Object.fromEntries(allNames.map((name) => [name, names.includes(name)])) as Quirks;
}

export const NO_QUIRKS = quirksOf([]);

const dialects = new Map<string, Dialect>();

export function dialectOf(version: PeerVersion, style: StyleName): Dialect {
  const key = `${showVersion(version)} ${style}`;
  let dialect = dialects.get(key);
  if (!dialect) {
    const changes = changesOf(version, style);
    dialect = {
      options: changes.reduce((all, [, { options }]) => ({ ...all, ...options }), {}),
      layout: changes.reduce((all, [, { layout }]) => ({ ...all, ...layout }), {}),
      quirks: quirksOf(changes.map(([name]) => name)),
    };
    dialects.set(key, dialect);
  }
  return dialect;
}
