import type { StyleName } from "../style.js";
import { CHANGES } from "./changes/index.js";
import { changesOf, peerOf } from "./resolve.js";
import {
  compareToRelease,
  type Peer,
  PEERS,
  type PeerVersion,
  showVersion,
  versionNumber,
} from "./version.js";

/** A peer's first release, and each in which it changed, oldest first. */
export function turningPoints(peer: Peer): string[] {
  const releases = Object.values(CHANGES[peer]).flatMap(({ from, until }) =>
    [from ?? [], until ?? []].flat(),
  );
  return [...new Set([PEERS[peer].oldest, ...releases])].sort((a, b) =>
    compareToRelease(versionNumber(a), b),
  );
}

/** Equal for two versions that format alike. */
export const outputOf = (version: PeerVersion, style: StyleName): string =>
  changesOf(version, style)
    .map(([name]) => name)
    .join();

/**
 * One value of `compat` for each output that the style's peer has had, oldest first. Each names at least
 * a minor version, so its output is frozen.
 */
export function distinctVersions(style: StyleName): string[] {
  const peer = peerOf(style);
  const rowsOf = (number: readonly number[]): string => outputOf({ peer, number }, style);
  const byRows = new Map<string, string>();
  for (const release of turningPoints(peer).map(versionNumber)) {
    const [rows, minor] = [rowsOf(release), release.slice(0, 2)];
    if (!byRows.has(rows))
      byRows.set(rows, showVersion({ peer, number: rowsOf(minor) === rows ? minor : release }));
  }
  return [...byRows.values()];
}
