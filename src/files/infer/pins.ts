/** From the versions that a project names to the values of `compat` that are worth trying. */
import { distinctVersions, outputOf } from "../../styles/compat/distinct.js";
import { peerOf } from "../../styles/compat/resolve.js";
import {
  compareToRelease,
  parseVersion,
  type Peer,
  PEERS,
  type PeerVersion,
  versionNumber,
} from "../../styles/compat/version.js";
import type { StyleName } from "../../styles/style.js";
import { type Entry, PRICES } from "./candidate.js";
import type { KnownConfig } from "./configs.js";
import type { Clue } from "./evidence/clue.js";

export interface Pin {
  readonly tool: Peer;
  readonly version: string;
  readonly file: string;
}

/** The version whose output we give without `compat`, and know best. */
const USUAL_VERSIONS: Readonly<Record<Peer, string>> = { JuliaFormatter: "2.12", Runic: "1.10" };

export const usualVersionOf = (style: StyleName): string =>
  `${peerOf(style)} ${USUAL_VERSIONS[peerOf(style)]}`;

export function pinsOf(configs: readonly KnownConfig[], clues: readonly Clue[]): Pin[] {
  const inConfigs = configs.flatMap(({ title: file, options }) => {
    const given = parseVersion(String(options.compat));
    return given ? { tool: given.peer, version: given.number.join("."), file } : [];
  });
  const others = clues.flatMap(({ tool, file, versions = [] }) =>
    versions.map((version) => ({ tool, version, file })),
  );
  return [...inConfigs, ...others];
}

/** A name for a pinned version that gives no warning, and whose output is frozen. */
function nameOf({ tool, version }: Pin): string {
  const { oldest, newest } = PEERS[tool];
  const number = versionNumber(version);
  const known =
    compareToRelease(number, oldest) < 0 ? oldest : compareToRelease(number, newest) > 0 ? newest : "";
  if (known) return known.replace(/\.\d+$/, "");
  if (number.length > 1) return version;
  return USUAL_VERSIONS[tool].startsWith(`${version}.`) ? USUAL_VERSIONS[tool] : `${version}.0`;
}

export const outputOfCompat = (compat: string, style: StyleName): string =>
  outputOf(parseVersion(compat) as PeerVersion, style);

/** A `compat` for each output that the style has had, the likeliest first. */
export function versionsFor(style: StyleName, allPins: readonly Pin[]): Entry[] {
  const tool = peerOf(style);
  const pins = allPins.filter((pin) => pin.tool === tool);
  const floats = ({ version }: Pin): boolean => !version.includes(".");
  const admits = (pin: Pin, number: string): boolean => `${number}.`.startsWith(`${pin.version}.`);
  // A manifest says which version a workflow's "2" came to be.
  const first = pins.find((pin) => !floats(pin) && admits(pins[0], pin.version)) ?? pins.at(0);
  const isOpen = (number: string): boolean => !first || admits(first, number);

  const named = [...(first ? [first] : []), ...pins].map((pin): Entry => {
    const why = `${floats(pin) ? `version ${pin.version} is ` : ""}named in ${pin.file}`;
    return { value: `${tool} ${nameOf(pin)}`, why, price: PRICES.otherVersion };
  });
  const usual = usualVersionOf(style);
  const others = [usual, ...distinctVersions(style).toReversed()].map((value): Entry => {
    if (isOpen(value.slice(tool.length + 1))) {
      const why =
        value === usual ? "no other version fits the code better" : "the version that fits the code best";
      return { value, why, price: PRICES.otherVersion };
    }
    const why = `fits the code better than the ${first?.version} of ${first?.file}`;
    const isSameMajor = value.startsWith(`${tool} ${first?.version.split(".")[0]}.`);
    return { value, why, price: isSameMajor ? PRICES.secondWord : PRICES.otherMajor };
  });

  const byOutput = new Map<string, Entry>();
  for (const entry of [...named, ...others]) {
    const output = outputOfCompat(entry.value as string, style);
    if (!byOutput.has(output))
      byOutput.set(output, byOutput.size === 0 ? { ...entry, price: PRICES.free } : entry);
  }
  return [...byOutput.values()];
}
