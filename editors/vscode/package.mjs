// Builds jlformat.vsix in this folder, from the extension and the server in the project's dist/.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { licencesOf } from "../../scripts/licences.mjs";

process.chdir(import.meta.dirname);
rmSync("dist", { recursive: true, force: true });

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  external: ["vscode"],
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  metafile: true,
  logLevel: "warning",
});
writeFileSync("dist/licences.txt", licencesOf(metafile));
for (const name of ["jlformat.cjs", "lsp.cjs", "licences.txt"])
  cpSync(`../../dist/${name}`, `dist/server/${name}`);
cpSync("../../config-schema.json", "dist/config-schema.json");
cpSync("../../LICENSE", "dist/LICENSE.txt");

await createVSIX({
  packagePath: "jlformat.vsix",
  // The extension is released with the formatter inside it, under the same number.
  version: JSON.parse(readFileSync("../../package.json", "utf8")).version,
  updatePackageJson: false,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
