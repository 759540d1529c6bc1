import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatNames, TABLE_PATH } from "../../scripts/format-names.mjs";
import { otherFormatOf } from "../../src/files/other-formats.js";

test("the table is up to date; `node scripts/format-names.mjs` writes it", () => {
  expect(readFileSync(TABLE_PATH, "utf8")).toBe(formatNames());
});

test.each([
  ["codecov.yml", "", "a .yml file is not Julia"],
  ["data/Table.CSV", "", "a .csv file is not Julia"],
  ["Project.toml", "", "a .toml file is not Julia"],
  ["config.h.in", "", "a .h.in file is not Julia"],
  ["config.yml.example", "", "a .yml file is not Julia"],
  ["Manifest.toml.bak~", "", "a .toml file is not Julia"],
  ["rows.ndjson", "", "a .ndjson file is not Julia"],
  ["VERSION.in", "", "a file named VERSION is not Julia"],
  ["Makefile", "", "a file named Makefile is not Julia"],
  [".gitignore", "", "a file named .gitignore is not Julia"],
  ["run", "#!/bin/bash\njulia -t 2 a.jl\n", "this is a script for bash, not Julia"],
  ["run", "#!/usr/bin/env -S LANG=C python3.12 -u\r\n", "this is a script for python3, not Julia"],
])("%s is of another format", (name, text, reason) => {
  expect(otherFormatOf(name, text)).toBe(reason);
});

test.each([
  ["a.jl", "#!/bin/sh\n"],
  ["a.yml.JL", ""],
  ["README.md", ""],
  ["script", "x = 1\n"],
  ["c", ""],
  ["a.", ""],
  ["a.c c", ""],
  ["a.unheard", ""],
  ["a.jl.bak", ""],
  ["page.cgi", "#!/usr/bin/env -S julia --project\n"],
  ["run", '#!/bin/bash\n# Starts the model.\n#=\nexec julia --color=yes "$0" "$@"\n=#\n'],
])("%s is not known to be", (name, text) => {
  expect(otherFormatOf(name, text)).toBeUndefined();
});
