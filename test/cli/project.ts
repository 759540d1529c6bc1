import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { workspace, type Tree } from "../files/workspace.js";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
/** Set by `npm run test:executable`, which runs the same tests against a stand-alone executable. */
export const EXECUTABLE = process.env.JLFORMAT_EXECUTABLE;
export const NODE_BIN = `${CHECKOUT}dist/jlformat.cjs`;
export const BIN = EXECUTABLE ?? NODE_BIN;

/** What to spawn for the command, or for a link to it. */
export function commandLine(words: string[], bin = BIN): [program: string, args: string[]] {
  return EXECUTABLE && bin !== NODE_BIN ? [bin, words] : [process.execPath, [bin, ...words]];
}

/** Whether there is a `script`, to give the command a terminal. */
export const hasScript = spawnSync("script", ["--version"]).stdout?.includes("util-linux");

export const MESSY = "x =1\n";
export const TIDY = "x = 1\n";
export const BROKEN = "x = 1\ny = (2 +\n";

/** Code whose formatting shows the indent that was used. */
export const block = (indent: number) => `if a\n${" ".repeat(indent)}go()\nend\n`;
export const markdown = (code: string) => `# Title\n\n\`\`\`julia\n${code}\`\`\`\n`;

interface RunOptions {
  input?: string | Buffer;
  cwd?: string;
  env?: Record<string, string>;
  bin?: string;
}

/** A temporary folder in which to run the built command, as a process. */
export function project(tree: Tree = {}) {
  const space = workspace(tree);
  function spawn(command: string, args: string[], { input = "", cwd, env }: RunOptions) {
    const options = { cwd: space.path(cwd), env: { ...space.env, ...env }, input, maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(command, args, options);
    return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
  }
  /** A string is split at its spaces. */
  function run(args: string | string[], options: RunOptions = {}) {
    const words = typeof args === "string" ? args.split(" ").filter(Boolean) : args;
    return spawn(...commandLine(words, options.bin), options);
  }
  /** Runs a line of bash, in which `jlformat` is the command. */
  function shell(line: string, options: RunOptions = {}) {
    const script = `jlformat() { "$NODE" "$BIN" "$@"; }; ${line}`;
    return spawn("bash", ["-c", script], {
      ...options,
      env: { NODE: EXECUTABLE ? "env" : process.execPath, BIN, ...options.env },
    });
  }
  /** The files that `--check` finds unformatted. */
  function unformatted(args: string, options: RunOptions = {}) {
    const { stderr } = run(`--check ${args}`, options);
    return [...stderr.matchAll(/^(.*): not formatted$/gm)].map((match) => match[1]);
  }
  return { ...space, run, shell, unformatted };
}
