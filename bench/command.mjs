// Whole processes: start-up, worker threads and the cache, in Node and in the executable if that has been built.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { format } from "../dist/index.js";
import { executablePath, hostPlatform } from "../scripts/executables/platforms.mjs";
import { compare, report, times } from "./compare.mjs";
import { generatedFile } from "./sources.mjs";

const ROOT = resolve(import.meta.dirname, "..");
const TREE_MEGABYTES = [2, 20];

function commands() {
  const node = ["Node", [process.execPath, join(ROOT, "dist/jlformat.cjs")]];
  const executable = resolve(ROOT, executablePath(hostPlatform()));
  return existsSync(executable) ? [node, ["The executable", [executable]]] : [node];
}

function run(cwd, [program, ...args]) {
  // Node reads the extra certificates at start-up, which would hide our share of it.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, XDG_CACHE_HOME: join(cwd, ".cache") };
  const { status, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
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
    for (const [title, command] of commands()) {
      const ms = await compare(`${title}: start-up`, {
        node: () => run(folder, [process.execPath, "-e", "0"]),
        formatted: () => run(folder, [...command, "formatted.jl"]),
        untidy: () => run(folder, [...command, "untidy.jl"]),
      });
      report("node -e 0", `${ms.node.toFixed(0)} ms`);
      for (const name of ["formatted", "untidy"]) {
        const figure = `${ms[name].toFixed(0)} ms, ${times(ms[name] / ms.node)} node`;
        report(`one ${name} file of about 200 lines`, figure);
      }
    }
  });

function writeTree(folder, texts, megabytes) {
  mkdirSync(folder);
  for (let i = 0, bytes = 0; bytes < megabytes * 1e6; i++) {
    const text = `# ${i}\n${texts[i % texts.length]}`;
    writeFileSync(join(folder, `${i}.jl`), text);
    bytes += Buffer.byteLength(text);
  }
}

export const trees = (sources) =>
  inProject(async (folder) => {
    const formatted = sources.map((text) => format(text, { whole_file: true }));
    for (const megabytes of TREE_MEGABYTES) {
      const tree = join(folder, `tree-${megabytes}`);
      writeTree(tree, formatted, megabytes);
      for (const [title, command] of commands()) {
        const check = (...flags) => run(tree, [...command, "--check", ...flags, "."]);
        check("--cache");
        const cases = { one: () => check("--threads=1"), all: () => check(), cached: () => check("--cache") };
        const ms = await compare(`${title}: checking ${megabytes} MB`, cases, { minSamples: 7, maxTime: 1 });
        report("--threads=1", `${ms.one.toFixed(0)} ms`);
        report("by default", `${ms.all.toFixed(0)} ms, ${times(ms.one / ms.all)} as fast`);
        report("--cache, again", `${ms.cached.toFixed(0)} ms, ${times(ms.all / ms.cached)} as fast as that`);
      }
    }
  });
