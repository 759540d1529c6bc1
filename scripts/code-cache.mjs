// Saves V8's compiled code beside the command's bundle, since compiling is much of the time of a short run.
import { transform } from "esbuild";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** V8 compiles a function on its first call. Loading code that a run never calls costs more than it saves. */
async function warmUp(main) {
  const folder = mkdtempSync(join(tmpdir(), "jlformat-build-"));
  const sample = join(folder, "sample.jl");
  try {
    copyFileSync("scripts/warm-up.jl", sample);
    writeFileSync(
      join(folder, ".formatter.toml"),
      '# A config\nstyle = "default"\nmargin = 92\ntrailing_zero = true\nignore = ["gen"]\n',
    );
    for (const style of ["default", "blue", "runic"]) {
      await main("jlformat", ["--quiet", `--style=${style}`, sample, "--output", join(folder, "output.jl")]);
    }
    await main("jlformat", ["--quiet", "--check", sample]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** One other character doubles the size of the source in memory. esbuild leaves them only in regular expressions. */
function escapeToAscii(code) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const ascii = code.replace(/(?<!\\)[\u0080-\uffff]/g, escape);
  if (/[\u0080-\uffff]/.test(ascii)) throw new Error("the bundle has a character that cannot be escaped");
  return ascii;
}

/** Still a module for `require`. Run as a script, its value is the function that `runBundle` calls. */
function wrapped(code) {
  const scope = "module, exports, require, __filename";
  return `((run) => (this === globalThis ? run : run(${scope})))((function (${scope}) {${code}\n}));\n`;
}

export async function writeCodeCache(path) {
  writeFileSync(path, wrapped(escapeToAscii(readFileSync(path, "utf8"))));
  // The same code as in the command, since V8 takes a cache only for the very source that it was made from.
  const { code } = await transform(readFileSync("src/cli/run-bundle.ts", "utf8"), { loader: "ts" });
  const { codeCachePath, runBundle } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const bundle = resolve(path);
  // V8 also refuses a cache that was made under other flags, so the warm-up must set none.
  const load = (name) => (name === "node:v8" ? { setFlagsFromString() {} } : createRequire(bundle)(name));
  const { exports, script } = runBundle(bundle, load);
  await warmUp(exports.main);
  writeFileSync(codeCachePath(bundle), script.createCachedData());
}
