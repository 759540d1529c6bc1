// Usage: npm run bench -- [FOLDER] [--only NAME]
import { parseArgs } from "node:util";
import { startUp, trees } from "./command.mjs";
import { report } from "./compare.mjs";
import { documents } from "./doc.mjs";
import { measureLspRoundTrip } from "./lsp.mjs";
import { scaling } from "./scaling.mjs";
import { loadSources } from "./sources.mjs";
import { throughput } from "./throughput.mjs";

async function languageServer() {
  const { lines, formattedMs, oneEditMs, messyMs } = await measureLspRoundTrip();
  console.log(`Language server, warm round trip for ${lines} lines`);
  report("already formatted", `${formattedMs.toFixed(1)} ms`);
  report("one untidy line", `${oneEditMs.toFixed(1)} ms`);
  report("untidy throughout", `${messyMs.toFixed(1)} ms`);
}

const BENCHMARKS = {
  throughput,
  "start-up": startUp,
  tree: trees,
  doc: documents,
  scaling,
  lsp: languageServer,
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
if (values.only !== undefined && !Object.hasOwn(BENCHMARKS, values.only)) {
  throw new Error(`--only takes one of: ${Object.keys(BENCHMARKS).join(", ")}`);
}
const sources = loadSources(positionals[0]);
for (const [name, run] of Object.entries(BENCHMARKS)) if ((values.only ?? name) === name) await run(sources);
