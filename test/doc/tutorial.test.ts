import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as library from "../../src/doc/index.js";

const page = readFileSync("docs/doc-library.md", "utf8");

test("each example prints what the page shows", () => {
  const examples = Array.from(page.matchAll(/```js\n(.*?)```\n\n```text\n(.*?)```/gs));
  expect(examples).toHaveLength(page.split("```js").length - 1);
  for (const [, input, shown] of examples)
    expect(execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" })).toBe(shown);
});

test("the page names every export", () => {
  expect(Object.keys(library).filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(page))).toEqual([]);
});
