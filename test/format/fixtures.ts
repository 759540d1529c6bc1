import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "../../src/index.js";

export interface Fixture {
  file: string;
  name: string;
  options: Options;
  input: string;
  expected: string;
}

const FOLDER = join(import.meta.dirname, "fixtures");

/** Each case is `=== name | {options}`, the input, and then `---` and the output unless that is the same. */
function parseFixtures(file: string): Fixture[] {
  const [, ...cases] = readFileSync(join(FOLDER, file), "utf8").split(/^=== /m);
  return cases.map((text) => {
    const titleEnd = text.indexOf("\n");
    const [name, options = "{}"] = text.slice(0, titleEnd).split(" | ");
    const [input, expected = input] = text.slice(titleEnd + 1).split(/^---\n/m);
    return { file, name, options: JSON.parse(options), input, expected };
  });
}

export const FIXTURES = readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".txt"))
  .sort()
  .flatMap(parseFixtures);
