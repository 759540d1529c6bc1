// Whole processes: start-up, worker threads and the cache.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "../dist/index.js";
import { compare, report, times } from "./compare.mjs";
import { generatedFile } from "./sources.mjs";

const PROGRAM = fileURLToPath(new URL("../dist/jlformat.cjs", import.meta.url));
const TREE_BYTES = 20e6;

function runNode(cwd, ...args) {
  // Node reads the extra certificates at start-up, which would hide our share of it.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, XDG_CACHE_HOME: join(cwd, ".cache") };
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} ended with status ${status}: ${stderr}`);
}

async function inProject(measure) {
  const folder = mkdtempSync(join(tmpdir(), "jlformat-bench-"));
  try {
    writeFileSync(join(folder, ".formatter.toml"), "margin = 92\n");
    await measure(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const startUp = () =>
  inProject(async (folder) => {
    const untidy = generatedFile(8000);
    writeFileSync(join(folder, "untidy.jl"), untidy);
    writeFileSync(join(folder, "formatted.jl"), format(untidy, { whole_file: true }));
    const ms = await compare("Start-up", {
      node: () => runNode(folder, "-e", "0"),
      formatted: () => runNode(folder, PROGRAM, "formatted.jl"),
      untidy: () => runNode(folder, PROGRAM, "untidy.jl"),
    });
    report("node -e 0", `${ms.node.toFixed(0)} ms`);
    for (const name of ["formatted", "untidy"]) {
      const figure = `${ms[name].toFixed(0)} ms, ${times(ms[name] / ms.node)} node`;
      report(`one ${name} file of over 200 lines`, figure, "at most 2x");
    }
  });

export const largeTree = (sources) =>
  inProject(async (folder) => {
    const formatted = sources.map((text) => format(text, { whole_file: true }));
    mkdirSync(join(folder, "src"));
    for (let i = 0, bytes = 0; bytes < TREE_BYTES; i++) {
      const text = `# ${i}\n${formatted[i % formatted.length]}`;
      writeFileSync(join(folder, "src", `${i}.jl`), text);
      bytes += Buffer.byteLength(text);
    }
    const check = (...flags) => runNode(folder, PROGRAM, "--check", ...flags, "src");
    check("--cache");
    const cases = { one: () => check("--threads=1"), all: () => check(), cached: () => check("--cache") };
    const ms = await compare("Checking 20 MB", cases, { minSamples: 7, maxTime: 1 });
    report("--threads=1", `${ms.one.toFixed(0)} ms`);
    report(
      "all cores",
      `${ms.all.toFixed(0)} ms, ${times(ms.one / ms.all)} faster`,
      "at least 1.5x on 2 cores",
    );
    report(
      "--cache, again",
      `${ms.cached.toFixed(0)} ms, ${times(ms.all / ms.cached)} faster than that`,
      "at least 5x",
    );
  });
