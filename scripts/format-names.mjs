// Writes src/files/format-names.ts from linguist-languages, which is too large to load at every start.
import * as linguist from "linguist-languages";
import { realpathSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const TABLE_PATH = fileURLToPath(new URL("../src/files/format-names.ts", import.meta.url));

function list(name, field, spell = (word) => word) {
  const words = Object.values(linguist)
    .filter((language) => language.name !== "Julia")
    .flatMap((language) => language[field] ?? []);
  const lines = [...new Set(words.map(spell))]
    .sort()
    .join(" ")
    .match(/\S.{0,108}(?= |$)/g);
  return `export const ${name}: string = \`\n${lines.join("\n")}\n\`;\n`;
}

export function formatNames() {
  return [
    "// Written by scripts/format-names.mjs: what GitHub's Linguist (MIT) lists for languages other than Julia.\n",
    list("EXTENSIONS", "extensions", (extension) => extension.slice(1).toLowerCase()),
    list("FILE_NAMES", "filenames"),
    list("INTERPRETERS", "interpreters"),
  ].join("\n");
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url))
  writeFileSync(TABLE_PATH, formatNames());
