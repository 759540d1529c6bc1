// Builds the playground into a folder of static files. Run directly, it also serves them on this machine.
import { context } from "esbuild";
import { realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { licencesOf } from "../scripts/licences.mjs";

const ENTRIES = ["index.html", "icon.svg", "styles/page.css", "src/main.ts", "src/worker.ts"];
const DIST = join(import.meta.dirname, "dist");

export function playgroundContext(outdir = DIST) {
  return context({
    entryPoints: ENTRIES.map((entry) => join(import.meta.dirname, entry)),
    entryNames: "[name]",
    loader: { ".html": "copy", ".svg": "copy", ".jl": "text" },
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "warning",
    metafile: true,
    outdir,
  });
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const { values } = parseArgs({ options: { build: { type: "boolean" }, port: { type: "string" } } });
  const playground = await playgroundContext();
  const { metafile } = await playground.rebuild();
  writeFileSync(join(DIST, "licences.txt"), licencesOf(metafile));
  if (values.build) {
    await playground.dispose();
  } else {
    const { port } = await playground.serve({ host: "127.0.0.1", port: values.port && Number(values.port) });
    console.log(`The playground is at http://127.0.0.1:${port}/ until you press Ctrl+C.`);
  }
}
