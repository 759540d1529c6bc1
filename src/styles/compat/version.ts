/** The value of `compat`: a peer, and one of its versions. */

/** The first and the last version of each peer whose output we know. */
export const PEERS = {
  JuliaFormatter: { oldest: "1.0.0", newest: "2.14.12" },
  Runic: { oldest: "1.0.0", newest: "1.10.0" },
} as const;

export type Peer = keyof typeof PEERS;

/** Major, minor and patch. The last ones may be left out, and then stand for the newest. */
export type VersionNumber = readonly number[];

export interface PeerVersion {
  readonly peer: Peer;
  readonly number: VersionNumber;
}

const SPELLING = /^\s*([a-z]+?)(?:\.jl)?[\s@]*v?(\d{1,9}(?:\.\d{1,9}){0,2})\s*$/i;

export const versionNumber = (text: string): VersionNumber => text.split(".").map(Number);

/** Reads "JuliaFormatter 2.3" or "runic v1.9.0". */
export function parseVersion(text: string): PeerVersion | undefined {
  const [, name = "", number = ""] = SPELLING.exec(text) ?? [];
  const peer = (Object.keys(PEERS) as Peer[]).find((known) => known.toLowerCase() === name.toLowerCase());
  return peer && { peer, number: versionNumber(number) };
}

export const showVersion = ({ peer, number }: PeerVersion): string => `${peer} ${number.join(".")}`;

/** Negative if `number` is older than the release. Zero if it is that release, or a partial number above it. */
export function compareToRelease(number: VersionNumber, release: string): number {
  const parts = versionNumber(release);
  return number.map((part, i) => part - parts[i]).find((difference) => difference !== 0) ?? 0;
}

/** What to tell the user if `compat` names a version that we do not know, and so gives the nearest. */
export function compatWarning(compat: unknown): string | undefined {
  const version = typeof compat === "string" ? parseVersion(compat) : undefined;
  if (!version) return undefined;
  const { oldest, newest } = PEERS[version.peer];
  const warning = (age: string, nearest: string): string =>
    `${showVersion(version)} is ${age} than the versions that jlformat knows, so it formats as ${version.peer} ${nearest}`;
  if (compareToRelease(version.number, newest) > 0) return warning("newer", newest);
  return compareToRelease(version.number, oldest) < 0 ? warning("older", oldest) : undefined;
}
