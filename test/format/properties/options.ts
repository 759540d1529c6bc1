/** Sets of options, drawn from the option table and the table of changes, so that a new row is covered by itself. */
import fc from "fast-check";
import type { Options } from "../../../src/index.js";
import { distinctVersions } from "../../../src/styles/compat/distinct.js";
import { OPTION_NAMES, OPTION_TABLE, type OptionSpec } from "../../../src/styles/option-table.js";
import { resolveSettings } from "../../../src/styles/settings.js";
import { STYLE_NAMES, type StyleName } from "../../../src/styles/style.js";

/** With fewer passes than it takes to settle, a second run may go on. */
const LEFT_OUT = ["max_iterations"];

function valuesOf(spec: OptionSpec): unknown[] {
  switch (spec.type) {
    case "boolean":
      return [true, false];
    case "boolean-or-nothing":
      return [true, false, "nothing"];
    case "choice":
      return [...spec.choices];
    case "version":
      return [];
    default:
      return [spec.example.value];
  }
}

function isAccepted(options: object) {
  try {
    resolveSettings(options);
    return true;
  } catch {
    return false;
  }
}

/** Each value of each option that a style takes, with the options that it needs. */
function choicesIn(style: StyleName): object[] {
  return OPTION_NAMES.filter((name) => !LEFT_OUT.includes(name))
    .flatMap((name) => {
      const spec: OptionSpec = OPTION_TABLE[name];
      return valuesOf(spec).map((value) => ({ ...spec.example.with, style, [name]: value }));
    })
    .filter(isAccepted);
}

function optionSetsIn(style: StyleName): fc.Arbitrary<Options> {
  const versions = distinctVersions(style).map((compat) => ({ compat }));
  return fc
    .tuple(
      fc.oneof(fc.constant({}), fc.constantFrom(...versions)),
      fc.array(fc.constantFrom(...choicesIn(style)), { maxLength: 8 }),
      fc.constantFrom(92, 40, 20, 1),
      fc.boolean(),
    )
    .map(([version, choices, margin, whole_file]) =>
      [...choices, { margin }].reduce(
        (options, choice) => (isAccepted({ ...options, ...choice }) ? { ...options, ...choice } : options),
        { style, whole_file, ...version },
      ),
    );
}

/** Any style, as it is or as any version of its peer, with a margin and a few options set. */
export const optionSets: fc.Arbitrary<Options> = fc.oneof(...STYLE_NAMES.map(optionSetsIn));

/** Each style as each version of its peer that has an output of its own. */
export const VERSIONS: Options[] = STYLE_NAMES.flatMap((style) =>
  distinctVersions(style).map((compat) => ({ style, compat })),
);
