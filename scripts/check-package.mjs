// Installs the package outside the checkout, from `npm pack`, from a git URL and as pre-commit does, and uses it.
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const checkout = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "jlformat-package-"));
const NPM_VERSIONS = ["10.9.11", "11.21.3"];
const NPM_FLAGS = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** A repository of the working tree as it is, so that the check also sees what is not committed yet. */
function snapshot() {
  const folder = join(scratch, "source");
  for (const name of run(checkout, "git", "ls-files", "-z", "-co", "--exclude-standard").split("\0")) {
    if (name && existsSync(join(checkout, name))) cpSync(join(checkout, name), join(folder, name));
  }
  const identity = [
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  run(folder, "git", "init", "-q");
  run(folder, "git", "add", "-A");
  run(folder, "git", ...identity, "commit", "-qm", "Snapshot");
  return folder;
}

function pack() {
  const printed = run(checkout, "npm", "pack", "--pack-destination", scratch, ...NPM_FLAGS).trim();
  assert.match(printed, /^\S+\.tgz$/, "pre-commit needs `npm pack` to print only the name of the tarball");
  return join(scratch, printed);
}

const FORMATTED = "if a\n  go()\nend\n";

const PROGRAM = `
import { format, ParseError, type Options } from "jlformat";
import { render, text } from "jlformat/doc";
import { formatFile, formatPaths, resolveConfig, type PathResult } from "jlformat/node";
import { parse } from "jlformat/syntax";

const options: Options = { style: "blue", margin: 80 };
// @ts-expect-error: the types must be real ones, not any.
export const wrong: Options = { margin: "wide" };
const results: PathResult[] = await formatPaths(["src"]);
const failure: unknown = await formatFile("broken.jl").catch((error: unknown) => error);

export const seen = {
  formatted: format("x =1", options),
  rendered: render(text("doc"), { width: 80 }),
  diagnostics: parse("x = 1").diagnostics.length,
  indent: (await resolveConfig("src/a.jl")).options.indent,
  statuses: results.map((result) => result.status),
  sharesErrorClasses: failure instanceof ParseError,
};
`;

/** A user's bundle has none of our files beside it, and none of our development dependencies. */
function checkBundle(folder) {
  const outfile = join(mkdtempSync(join(scratch, "bundle-")), "tool.cjs");
  const contents = `require("jlformat/node").formatFile("src/a.jl").then(({ text }) => process.stdout.write(text));`;
  const options = { bundle: true, platform: "node", logLevel: "error" };
  buildSync({ ...options, stdin: { contents, resolveDir: folder }, outfile });
  assert.equal(run(folder, process.execPath, outfile), FORMATTED);
}

function check(name, source) {
  const folder = join(scratch, name);
  mkdirSync(join(folder, "src"), { recursive: true });
  const files = {
    "package.json": JSON.stringify({ private: true, type: "module" }),
    // No types of Node's are installed, and ours are checked too.
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [] },
    }),
    "use.ts": PROGRAM,
    ".formatter.toml": "indent = 2\n",
    "src/a.jl": "if a\ngo()\nend\n",
    "broken.jl": "f(",
  };
  for (const [path, content] of Object.entries(files)) writeFileSync(join(folder, path), content);
  run(folder, "npm", "install", source, ...NPM_FLAGS);

  const installed = join(folder, "node_modules", "jlformat");
  const { exports } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  for (const target of Object.values(exports).flatMap((entry) =>
    typeof entry === "string" ? entry : Object.values(entry),
  )) {
    assert.ok(existsSync(join(installed, target)), `the package lacks ${target}`);
  }

  const compiler = spawnSync(process.execPath, [
    join(checkout, "node_modules/typescript/bin/tsc"),
    "-p",
    folder,
  ]);
  assert.equal(compiler.status, 0, `the types do not check:\n${compiler.stdout}`);
  const script = 'console.log(JSON.stringify((await import("./use.js")).seen))';
  assert.deepEqual(JSON.parse(run(folder, process.execPath, "--input-type=module", "-e", script)), {
    formatted: "x = 1",
    rendered: "doc",
    diagnostics: 0,
    indent: 2,
    statuses: ["changed"],
    sharesErrorClasses: true,
  });

  checkBundle(folder);

  assert.equal(run(folder, join(folder, "node_modules/.bin/jlformat"), "src/a.jl"), FORMATTED);
  console.log(`installed from ${name}: the command, the library, its bundling and the types work`);
}

function installNpm(version) {
  const prefix = join(scratch, `npm-${version}`);
  run(scratch, "npm", "install", `--prefix=${prefix}`, `npm@${version}`, ...NPM_FLAGS);
  return join(prefix, "node_modules/npm/bin/npm-cli.js");
}

/** pre-commit has a shallow clone with no branch, and names the folder to install into in the environment. */
function checkGlobal(source, npm, flags) {
  const prefix = mkdtempSync(join(scratch, "global-"));
  const clone = join(prefix, "hook");
  run(prefix, "git", "init", "-q", clone);
  run(clone, "git", "fetch", "-q", "--depth=1", source, "HEAD");
  run(clone, "git", "checkout", "-q", "FETCH_HEAD");

  // What `npm run` has put in the environment, such as our own esbuild on the PATH, would hide faults.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cache|userconfig)$)/.test(name),
  );
  const PATH = process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter);
  const env = { ...Object.fromEntries(inherited), PATH, npm_config_prefix: prefix };
  const args = [npm.script, "install", ...flags, "--global", `git+${pathToFileURL(clone)}`, ...NPM_FLAGS];
  execFileSync(process.execPath, args, { cwd: clone, env, stdio: ["ignore", "ignore", "inherit"] });

  rmSync(clone, { recursive: true });
  assert.equal(execFileSync(join(prefix, "bin/jlformat"), { input: "x =1\n", encoding: "utf8" }), "x = 1\n");
  console.log(`installed with npm ${npm.version} ${[...flags, "--global"].join(" ")}: the command works`);
}

try {
  check("tarball", pack());
  const source = snapshot();
  check("git", `git+${pathToFileURL(source)}`);
  for (const version of NPM_VERSIONS) {
    const npm = { version, script: installNpm(version) };
    // pre-commit 4.6.1 adds only --allow-git=root, which is for npm 12. Later versions add --install-links too.
    checkGlobal(source, npm, []);
    checkGlobal(source, npm, ["--allow-git=root", "--install-links"]);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
