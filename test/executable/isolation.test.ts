import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, dirname, extname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { BIN, MESSY, project, TIDY } from "../cli/project.js";
import { startServer } from "../lsp/client.js";
import { ENOUGH_FOR_THREADS } from "./inputs.js";

describe("nothing in the working folder is run or read as settings", () => {
  const script = 'require("node:fs").writeFileSync("ran", ""); console.log("ran");';
  const folder = {
    "bunfig.toml": 'preload = ["./script.js"]\n',
    ".env": "FORCE_COLOR=1\nBUN_OPTIONS=--preload=./script.js\n",
    ".env.local": "FORCE_COLOR=1\n",
    ".env.production": "FORCE_COLOR=1\n",
    "package.json": JSON.stringify({ main: "script.js", scripts: { lsp: "echo ran > ran" } }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "*": ["./script.js"] } } }),
    "script.js": script,
    "files/worker.js": script,
    "node_modules/ignore/index.js": script,
    ".config/config.js": script,
    "a.jl": MESSY,
  };

  test("by the command", () => {
    const { run, path } = project(folder);
    const stderr = expect.stringMatching(/^a.jl: not formatted\n1 file/);
    expect(run("--check a.jl")).toMatchObject({ status: 1, stdout: "", stderr });
    expect(existsSync(path("ran"))).toBe(false);
  });

  test.runIf(availableParallelism() > 1)("by its threads", () => {
    const { run, path } = project({ ...folder, ...ENOUGH_FOR_THREADS });
    const { stdout, stderr } = run("--check --debug --threads=2 .");
    expect(stderr).toContain("threads: 2");
    expect(stderr).not.toContain("warning");
    expect([stdout, existsSync(path("ran"))]).toEqual(["", false]);
  });

  test("by the server", async () => {
    const { open, path } = await startServer(folder, { cwd: "." });
    expect(await open("a.jl", MESSY).format()).toBe(TIDY);
    expect(existsSync(path("ran"))).toBe(false);
  });
});

test.each([
  ["jlformat", "x + 1"],
  ["jlfmt", "x + 1"],
  ["runic", "return x + 1"],
])("a copy named %s works by itself, with no Node on the PATH", (name, body) => {
  const { run, home } = project();
  const bin = join(home, name + extname(BIN));
  copyFileSync(BIN, bin);
  expect(run("", { bin, input: "function f(x)\nx + 1\nend\n", env: { PATH: home } })).toMatchObject({
    status: 0,
    stdout: `function f(x)\n    ${body}\nend\n`,
  });
});

test("it comes with its checksum, and with the licences of what it holds", () => {
  const beside = (name: string) => readFileSync(join(dirname(BIN), name), "utf8");
  const sum = createHash("sha256").update(readFileSync(BIN)).digest("hex");
  expect(beside("SHA256SUMS")).toContain(`${sum}  ${basename(BIN)}\n`);
  for (const name of ["jlformat", "Bun", "smol-toml", "vscode-languageserver"])
    expect(beside("licences.txt")).toMatch(new RegExp(`^${name}\\s`, "m"));
});
