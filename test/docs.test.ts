import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as docLibrary from "../src/doc/index.js";
import { format } from "../src/index.js";
import { LAYOUT_CHOICES } from "../src/styles/layout.js";

const read = (path: string) => readFileSync(path, "utf8");
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test.each(["docs/doc-library.md", "docs/doc-local-layout.md", "docs/library.md", "docs/styles.md"])(
  "each example in %s prints what the page shows",
  (path) => {
    const examples = Array.from(read(path).matchAll(/```js\n(.*?)```\n\n```text\n(.*?)```/gs));
    expect(examples).toHaveLength(read(path).split("```js").length - 1);
    for (const [, input, shown] of examples) {
      expect(execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" })).toBe(
        shown,
      );
    }
  },
);

test("the README's before and after are the example file and its output", () => {
  const [before, after] = Array.from(read("README.md").matchAll(/```julia\n(.*?)```/gs), ([, code]) => code);
  expect(before).toBe(read("examples/messy.jl"));
  expect(after).toBe(format(before));
});

test.each([
  ["docs/doc-library.md", Object.keys(docLibrary)],
  ["docs/styles.md", Object.keys(LAYOUT_CHOICES)],
])("%s names everything that it is the reference for", (path, names) => {
  expect(names.filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(read(path)))).toEqual([]);
});

test.each(PAGES)("the links in %s lead somewhere", (path) => {
  const anchorsOf = (page: string) =>
    Array.from(read(page).matchAll(/^#+ (.*)$/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const prose = read(path).replace(/```.*?```|`[^`\n]*`/gs, "");
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(
    ([, file, anchor]) => {
      const target = file === "" ? path : join(dirname(path), file);
      return !existsSync(target) || (anchor !== "" && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
