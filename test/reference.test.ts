import { expect, test } from "vitest";
import { exampleOf, optionsPage } from "../scripts/reference/options-page.js";
import { configSchema } from "../scripts/reference/schema.js";
import { exampleOfChange, versionsPage } from "../scripts/reference/versions-page.js";
import { CHANGES } from "../src/styles/compat/changes/index.js";
import { OPTION_NAMES } from "../src/styles/option-table.js";

// `npm run reference` writes these three files again.
test("config-schema.json is up to date", async () => {
  await expect(configSchema()).toMatchFileSnapshot("../config-schema.json");
});

test("docs/options.md is up to date", async () => {
  await expect(optionsPage()).toMatchFileSnapshot("../docs/options.md");
});

test("docs/versions.md is up to date", async () => {
  await expect(versionsPage()).toMatchFileSnapshot("../docs/versions.md");
});

for (const peer of ["JuliaFormatter", "Runic"] as const) {
  for (const [name, change] of Object.entries(CHANGES[peer])) {
    test(`the example of ${peer}'s ${name} shows a difference`, () => {
      const { theirs, usual } = exampleOfChange(peer, change);
      expect(theirs).not.toBe(usual);
    });
  }
}

test.each(OPTION_NAMES)("the example of %s shows a difference", (name) => {
  const { before, after } = exampleOf(name);
  expect(after).not.toBe(before);
});
