// Bundles the library entries and the command into dist/.
import { build } from "esbuild";
import { rmSync } from "node:fs";

const shared = { bundle: true, target: "node20", minifySyntax: true, logLevel: "warning" };

rmSync("dist/chunks", { recursive: true, force: true });
await build({
  ...shared,
  entryPoints: { index: "src/index.ts", doc: "src/doc/index.ts", syntax: "src/syntax/index.ts" },
  format: "esm",
  platform: "neutral",
  packages: "external",
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  outdir: "dist",
});
