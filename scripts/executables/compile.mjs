// Runs in Bun. Compiles one executable, and prints the list of the files that went into it.
/* global Bun */
import { basename, dirname, resolve } from "node:path";
import { JSON_READER, withoutConfigLoaders } from "../standalone.mjs";

const { outfile, target, runtime, digest } = JSON.parse(process.argv[2]);
/** Bun makes machine code only for the platform that it runs on. Any other gets bytecode, and Bun's JIT. */
const isMachineCode = runtime === undefined;

/** Each has a substitute of the same name in src/executable. */
const REPLACED = ["src/cli/engine.ts", "src/files/runtime.ts"].map((path) => resolve(path));

const substitutes = {
  name: "substitutes",
  setup(build) {
    build.onResolve({ filter: /(engine|runtime)\.js$/ }, ({ path, importer }) => {
      const original = resolve(dirname(importer), path).replace(/js$/, "ts");
      const substitute = resolve("src/executable", basename(original));
      return REPLACED.includes(original) && importer !== substitute ? { path: substitute } : undefined;
    });
    build.onResolve({ filter: /^jsonc-parser$/ }, () => ({ path: resolve(JSON_READER) }));
  },
};

const { metafile } = await Bun.build({
  entrypoints: ["src/executable/main.ts", "src/files/worker.ts"],
  root: "src",
  target: "bun",
  format: "esm",
  define: { IS_MACHINE_CODE: String(isMachineCode), SOURCE_DIGEST: JSON.stringify(digest) },
  plugins: [withoutConfigLoaders, substitutes],
  metafile: true,
  // Names stay, for the stack trace in a bug report.
  ...(!isMachineCode && { bytecode: true, splitting: true, minify: { syntax: true, whitespace: true } }),
  compile: {
    outfile,
    ...(isMachineCode ? { aot: true } : { target, executablePath: runtime }),
    trim: true,
    // A formatter is run in other people's repositories, and bunfig.toml can name code to run.
    autoloadBunfig: false,
    autoloadDotenv: false,
    autoloadPackageJson: false,
    autoloadTsconfig: false,
  },
});
console.log(JSON.stringify({ inputs: metafile.inputs }));
