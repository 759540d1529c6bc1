import { describe, expect, test } from "vitest";
import { format, OptionError, styles } from "../../src/index.js";
import { CHANGES } from "../../src/styles/compat/changes/index.js";
import { distinctVersions, turningPoints } from "../../src/styles/compat/distinct.js";
import { peerOf } from "../../src/styles/compat/resolve.js";
import { compareToRelease, compatWarning, PEERS, versionNumber } from "../../src/styles/compat/version.js";
import { resolveSettings } from "../../src/styles/settings.js";
import { STYLE_NAMES } from "../../src/styles/style.js";

test.each([
  ["juliaformatter 1", "JuliaFormatter 1"],
  ["JULIAFORMATTER 2.10.1", "JuliaFormatter 2.10.1"],
  [" JuliaFormatter.jl v2.3 ", "JuliaFormatter 2.3"],
  ["runic@1.9", "Runic 1.9"],
  ["nothing", null],
])("%j is read as %j", (compat, expected) => {
  expect(resolveSettings({ compat }).compat).toBe(expected);
});

test.each(["", "1", "Runic", "Black 24", "Runic 1.", "Runic 1.2.3.4", "Runic one", 1, true, ["Runic 1"]])(
  "%j is refused",
  (compat) => {
    expect(() => format("x", { compat } as never)).toThrow(/^compat must be a tool and its version/);
  },
);

test.each([
  ["1", false],
  ["2.0", false],
  ["2.1.0", true],
  ["2.1", true],
  ["2.6.1", true],
  ["2.6.2", false],
  ["2.6", false],
  ["2.10", false],
  ["2", false],
  ["7", false],
])("a change from 2.1.0 until 2.6.2, in %s: %s", (number, holds) => {
  const settings = resolveSettings({ style: "blue", compat: `JuliaFormatter ${number}` });
  expect([settings.quirks.blueAddsNoReturn, settings.always_use_return]).toEqual([holds, !holds]);
});

test("a version's values lie between the built-in style's and the user's", () => {
  const compat = "JuliaFormatter 2.3";
  const returns = (options: object) => resolveSettings({ compat, ...options }).always_use_return;
  expect(returns({ style: "yas" })).toBe(true);
  expect(returns({ style: { extends: styles.blue } })).toBe(false);
  expect(returns({ style: { extends: "blue", options: { compat } }, compat: undefined })).toBe(false);
  expect(returns({ style: { extends: "blue", options: { always_use_return: true } } })).toBe(true);
  expect(returns({ style: "blue", always_use_return: true })).toBe(true);
});

describe("the tool and the style", () => {
  test("Runic implies its style", () => {
    expect(format("f(a,b)=a*b", { compat: "Runic 1.9" })).toBe(format("f(a,b)=a*b", { style: "runic" }));
    expect(() => format("x", { compat: "Runic 1.9", indent: 2 })).toThrow("no effect in the Runic style");
  });

  test.each([
    { style: "blue", compat: "Runic 1.9" },
    { style: "default", compat: "Runic 1" },
    { style: "runic", compat: "JuliaFormatter 1" },
    { style: { extends: "runic" }, compat: "JuliaFormatter 2" },
  ] as const)("%j is an error", (options) => {
    expect(() => format("x", options)).toThrow(OptionError);
    expect(() => format("x", options)).toThrow(expect.objectContaining({ option: "compat" }));
  });
});

test("a version that we do not know gives the nearest, and a warning", () => {
  const quirks = (compat: string) => resolveSettings({ compat }).quirks;
  expect(quirks("JuliaFormatter 3")).toEqual(quirks("JuliaFormatter 2.14.12"));
  expect(quirks("JuliaFormatter 0.22")).toEqual(quirks("JuliaFormatter 1"));
  expect(compatWarning("juliaformatter 2.15")).toMatch(
    /^JuliaFormatter 2.15 is newer .* JuliaFormatter 2.14.12$/,
  );
  expect(compatWarning("Runic 2")).toContain("newer");
  expect(compatWarning("JuliaFormatter 0.22")).toContain("older");
  for (const known of ["JuliaFormatter 2", "JuliaFormatter 2.14", "Runic 1.10", "Runic 1.0.0", null]) {
    expect(compatWarning(known)).toBeUndefined();
  }
});

test("without compat no row holds", () => {
  expect(Object.values(resolveSettings().quirks)).not.toContain(true);
});

test.each(["JuliaFormatter", "Runic"] as const)("each row of %s spans some known versions", (peer) => {
  const isKnown = (release: string) => compareToRelease(versionNumber(release), PEERS[peer].newest) <= 0;
  expect(turningPoints(peer).filter((release) => !isKnown(release))).toEqual([]);
  expect(Object.values(CHANGES[peer]).filter(({ from, until }) => !from && !until)).toEqual([]);
});

test.each(STYLE_NAMES)("the distinct versions of %s have each set of quirks once", (style) => {
  const quirks = (compat: string) => JSON.stringify(resolveSettings({ style, compat }).quirks);
  const all = turningPoints(peerOf(style)).map((release) => quirks(`${peerOf(style)} ${release}`));
  expect(distinctVersions(style).map(quirks)).toEqual([...new Set(all)]);
});
