import { expect, test } from "vitest";
import { exampleOf, optionsPage } from "../scripts/reference/options-page.js";
import { configSchema } from "../scripts/reference/schema.js";
import { OPTION_NAMES } from "../src/styles/option-table.js";

// `npm run reference` writes these two files again.
test("config-schema.json is up to date", async () => {
  await expect(configSchema()).toMatchFileSnapshot("../config-schema.json");
});

test("docs/options.md is up to date", async () => {
  await expect(optionsPage()).toMatchFileSnapshot("../docs/options.md");
});

const PENDING = [
  "use_tabs",
  "break_long_lines",
  "whitespace_around_operators",
  "sort_imports",
  "format_prose",
];

test.each(OPTION_NAMES.filter((name) => !PENDING.includes(name)))(
  "the example of %s shows a difference",
  (name) => {
    const { before, after } = exampleOf(name);
    expect(after).not.toBe(before);
  },
);
