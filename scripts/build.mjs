// Bundles the library entries and the command into dist/.
import { build } from "esbuild";
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { writeCodeCache } from "./code-cache.mjs";
import { inlineCosmiconfig } from "./inline-cosmiconfig.mjs";
import { licencesOf } from "./licences.mjs";
import { JSON_READER, standalone } from "./standalone.mjs";

const shared = {
  bundle: true,
  target: "node20",
  minifySyntax: true,
  logLevel: "warning",
  // The main file of `yaml` is CommonJS, which cannot run in an ES module that a user bundles.
  alias: { "jsonc-parser": JSON_READER, yaml: "./node_modules/yaml/browser/index.js" },
};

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
    plugins: [inlineCosmiconfig],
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
      init: "src/cli/init/main.ts",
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
