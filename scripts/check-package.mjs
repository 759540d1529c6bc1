// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a user would.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const checkout = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "jlformat-package-"));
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

  assert.equal(run(folder, join(folder, "node_modules/.bin/jlformat"), "src/a.jl"), "if a\n  go()\nend\n");
  console.log(`installed from ${name}: the command, the library and the types work`);
}

try {
  check("tarball", pack());
  check("git", `git+${pathToFileURL(snapshot())}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
