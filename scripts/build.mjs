// Bundles the library entries and the command into dist/.
import { build } from "esbuild";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { writeCodeCache } from "./code-cache.mjs";
import { standalone } from "./standalone.mjs";

const shared = { bundle: true, target: "node20", minifySyntax: true, logLevel: "warning" };

/** The bundles hold their dependencies' code, so they must come with their licences. */
function licencesOf({ inputs }) {
  const folders = Object.keys(inputs).flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8").trim() : ""}\n`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) {
  if (/^chunk|\.cache$/.test(name)) rmSync(`dist/${name}`, { recursive: true });
}

const [, programs] = await Promise.all([
  build({
    ...shared,
    entryPoints: {
      index: "src/index.ts",
      doc: "src/doc/index.ts",
      syntax: "src/syntax/index.ts",
      node: "src/files/index.ts",
    },
    format: "esm",
    platform: "neutral",
    packages: "external",
    splitting: true,
    // Beside worker.cjs, which they find by their own URL.
    chunkNames: "chunk-[hash]",
    outdir: "dist",
  }),
  build({
    ...shared,
    ...standalone,
    entryPoints: {
      jlformat: "src/cli/bin.ts",
      cli: "src/cli/main.ts",
      lsp: "src/lsp/main.ts",
      worker: "src/files/worker.ts",
    },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    metafile: true,
  }),
]);

chmodSync("dist/jlformat.cjs", 0o755);
writeFileSync("dist/licences.txt", licencesOf(programs.metafile));
await writeCodeCache("dist/cli.cjs");
