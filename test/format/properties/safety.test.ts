import fc from "fast-check";
import { expect, test } from "vitest";
import { format, type Options } from "../../../src/index.js";
import { STYLE_NAMES } from "../../../src/styles/style.js";
import { parse, tokensOf } from "../../../src/syntax/index.js";
import { FIXTURES } from "../fixtures.js";
import { optionSets, VERSIONS } from "./options.js";
import { isValid, programs } from "./programs.js";

const RUNS = {
  seed: Number(process.env.PROPERTY_SEED ?? 2012),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 3000),
};
const LONG = 3_600_000;

/** `format` verifies, so returning at all shows that the program and its comments are intact. */
function expectSafe(text: string, options: Options) {
  const output = format(text, options);
  expect(format(output, options)).toBe(output);
  return output;
}

test(
  "generated programs format, verify and are stable under any options",
  () => {
    fc.assert(
      fc.property(programs.filter(isValid), optionSets, (text, options) => void expectSafe(text, options)),
      RUNS,
    );
  },
  LONG,
);

test.each(VERSIONS)("every fixture formats, verifies and is stable in $style as $compat", (options) => {
  for (const { input } of FIXTURES) expectSafe(input, options);
});

test.each([" # probe\n", " #= probe =# ", "\n# probe\n"])(
  "%j survives in every gap of every fixture",
  (comment) => {
    let tried = 0;
    for (const { input, options } of FIXTURES) {
      for (const { start } of tokensOf(parse(input))) {
        const text = input.slice(0, start) + comment + input.slice(start);
        if (!isValid(text)) continue;
        expect(expectSafe(text, options), text).toContain(comment.trim());
        expect(expectSafe(text, { style: STYLE_NAMES[tried++ % STYLE_NAMES.length] }), text).toContain(
          comment.trim(),
        );
      }
    }
    expect(tried).toBeGreaterThan(1000);
  },
);

test(
  "damaged fixtures are formatted or refused as invalid, and nothing else",
  () => {
    const damage = fc.tuple(
      fc.constantFrom(...FIXTURES),
      fc.nat(),
      fc.nat(6),
      fc.constantFrom("", " ", "\n", ",", ";", "(", "-", ":"),
    );
    fc.assert(
      fc.property(damage, ([{ input, options }, place, length, insert]) => {
        const at = place % input.length;
        const text = input.slice(0, at) + insert + input.slice(at + length);
        if (isValid(text)) expectSafe(text, options);
        else expect(() => format(text, options)).toThrow(expect.objectContaining({ name: "ParseError" }));
      }),
      RUNS,
    );
  },
  LONG,
);
