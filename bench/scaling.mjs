// Time and memory for ten times the input. Each size runs in a process of its own, for its peak memory.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { format } from "../dist/index.js";
import { report, times } from "./compare.mjs";
import { generatedFile } from "./sources.mjs";

const terms = (count, separator) =>
  Array.from({ length: count }, (_, i) => `item${i % 1000}`).join(separator);

/** Each input at a scale of 1 or 10. */
const INPUTS = {
  "more statements, up to 10 MB": (scale) => generatedFile(scale * 1e6),
  "one list, up to 1,000,000 items": (scale) => `[${terms(scale * 100_000, ",")}]\n`,
  "one chain, up to 1,000,000 terms": (scale) => `${terms(scale * 100_000, " + ")}\n`,
};

function measureHere(name, scale) {
  const text = INPUTS[name](scale);
  format(INPUTS[name](0.2));
  const start = performance.now();
  format(text);
  return { ms: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 };
}

const SELF = fileURLToPath(import.meta.url);

function measure(name, scale) {
  const runs = Array.from({ length: 3 }, () =>
    JSON.parse(execFileSync(process.execPath, [SELF, name, scale])),
  );
  return runs.sort((a, b) => a.ms - b.ms)[1];
}

export function scaling() {
  console.log("Ten times the input");
  for (const name of Object.keys(INPUTS)) {
    const [small, large] = [measure(name, 1), measure(name, 10)];
    const growth = `${times(large.ms / small.ms)} time, ${times(large.megabytes / small.megabytes)} memory`;
    report(name, `${growth} (${(large.ms / 1000).toFixed(1)} s, ${large.megabytes.toFixed(0)} MB)`);
  }
}

if (process.argv[1] === SELF)
  console.log(JSON.stringify(measureHere(process.argv[2], Number(process.argv[3]))));
