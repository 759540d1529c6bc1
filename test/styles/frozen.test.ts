/**
 * With a minor version named, the output is frozen. A snapshot may change only to stop damage or to come
 * closer to that version; then write them again with `npx vitest run test/styles/frozen.test.ts --update`.
 */
import { createPatch, OMIT_HEADERS } from "diff";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { format } from "../../src/index.js";
import { turningPoints } from "../../src/styles/compat/distinct.js";
import { peerOf } from "../../src/styles/compat/resolve.js";
import { compareToRelease, type Peer, PEERS, versionNumber } from "../../src/styles/compat/version.js";
import { STYLE_NAMES } from "../../src/styles/style.js";

const SAMPLE = readFileSync(new URL("frozen/sample.jl", import.meta.url), "utf8");

/** The first release of every minor version, and each later one that differs. */
function releasesOf(peer: Peer): string[] {
  const [major, lastMinor] = versionNumber(PEERS[peer].newest);
  const minors = Array.from({ length: lastMinor + 1 }, (_, minor) => `${major}.${minor}.0`);
  return [...new Set([...minors, ...turningPoints(peer)])].sort((a, b) =>
    compareToRelease(versionNumber(a), b),
  );
}

// A snapshot is the oldest version's output, and then what each later one changes.
test.each(STYLE_NAMES)("the versions of the %s style", async (style) => {
  let previous: string | undefined;
  const sections = releasesOf(peerOf(style)).map((release) => {
    const compat = `${peerOf(style)} ${release}`;
    const [before, output] = [previous, format(SAMPLE, { style, compat })];
    previous = output;
    if (before === undefined) return `=== ${compat}\n${output}`;
    const options = { context: 0, headerOptions: OMIT_HEADERS };
    return `=== ${compat}\n${before === output ? "" : createPatch("", before, output, "", "", options)}`;
  });
  await expect(sections.join("")).toMatchFileSnapshot(`frozen/${style}.txt`);
});
