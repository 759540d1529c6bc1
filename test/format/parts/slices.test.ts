import fc from "fast-check";
import { expect, test } from "vitest";
import { formatInSlices } from "../../../src/format/parts/slices.js";
import { format } from "../../../src/index.js";
import { resolveSettings } from "../../../src/styles/settings.js";
import { parse } from "../../../src/syntax/index.js";
import { optionSets } from "../properties/options.js";
import { isValid, programs } from "../properties/programs.js";

test("slices give what formatting in one piece does", () => {
  const files = fc
    .tuple(fc.array(programs.filter(isValid), { minLength: 3, maxLength: 5 }), fc.boolean())
    .map(([parts, isModule]) => (isModule ? `module M\n${parts.join("\n")}end\nf( x )\n` : parts.join("\n")));
  let sliced = 0;
  const property = fc.property(files, optionSets, (text, given) => {
    // The driver converts line endings after it has joined the slices.
    const options = given.style === "runic" ? given : { ...given, normalize_line_endings: "unix" as const };
    const result = formatInSlices(
      text,
      resolveSettings(options),
      (tree) => parse(format(tree.text, options)),
      5,
    );
    if (result === null) return;
    expect(result).toBe(format(text, options));
    sliced++;
  });
  fc.assert(property, { seed: 128, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) });
  expect(sliced).toBeGreaterThan(100);
});

const LONG = "f( x )\n\n".repeat(50_000);

test("a mistake far into a long file has its own line number", () => {
  expect(() => format(`${LONG}g(a b)\n${LONG}`)).toThrow(
    expect.objectContaining({ name: "ParseError", line: 100_001 }),
  );
  expect(() => format(LONG + "(".repeat(300))).toThrow(
    expect.objectContaining({ name: "LimitError", line: 100_001 }),
  );
});

test("no cut falls inside a string, an operator or a region that is turned off", () => {
  expect(format(`s = """\n${LONG}"""\n\ng( y )\n`)).toBe(`s = """\n${LONG}"""\n\ng(y)\n`);
  expect(format("x =\n\ny\n\n".repeat(50_000))).toBe("x = y\n\n".repeat(50_000));
  expect(format(`#! format: off\n${LONG}`)).toBe(`#! format: off\n${LONG}`);
});
