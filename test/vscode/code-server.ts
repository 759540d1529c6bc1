// VS Code's own workbench and extension host, as code-server packages them for a browser.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

/** Later versions need a later Node than jlformat does. */
const VERSION = "4.100.3";
const FOLDER = resolve(`node_modules/.cache/code-server-${VERSION}`);
const PACKAGE = join(FOLDER, "node_modules/code-server");

/** Some of its install scripts fetch programs from outside npm, so only the addons that it needs are built. */
export function installCodeServer() {
  const finished = join(FOLDER, "finished");
  if (existsSync(finished)) return;
  const env = { ...process.env, npm_config_build_from_source: "true" };
  const npm = (cwd: string, ...args: string[]) =>
    execFileSync("npm", [...args, "--prefix=."], { cwd, env, stdio: "pipe" });
  const install = ["install", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  mkdirSync(FOLDER, { recursive: true });
  npm(FOLDER, ...install, `code-server@${VERSION}`);
  npm(FOLDER, "rebuild", "argon2");
  npm(join(PACKAGE, "lib/vscode"), ...install);
  writeFileSync(finished, "");
}

/** Serves on this machine alone, until the test ends. All its state is under `env.HOME`. Returns its origin. */
export async function startCodeServer(env: NodeJS.ProcessEnv, vsix: string, settings: object) {
  const data = join(env.HOME, "data");
  mkdirSync(join(data, "User"), { recursive: true });
  writeFileSync(join(data, "User/settings.json"), JSON.stringify(settings));
  const program = [join(PACKAGE, "out/node/entry.js"), `--user-data-dir=${data}`, "--disable-telemetry"];
  const options = { cwd: env.HOME, env: { ...env, EXTENSIONS_GALLERY: "{}" } };
  execFileSync(process.execPath, [...program, "--install-extension", vsix], { ...options, stdio: "pipe" });

  const flags = [
    "--bind-addr=127.0.0.1:0",
    "--auth=none",
    "--disable-update-check",
    "--disable-proxy",
    "--disable-workspace-trust",
  ];
  const server = spawn(process.execPath, [...program, ...flags], {
    ...options,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(server, "exit");
  onTestFinished(async () => {
    // The whole group: the extension host, and our server under it.
    process.kill(-server.pid, "SIGKILL");
    await exited;
  });
  for await (const line of createInterface(server.stdout)) {
    const origin = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
    if (origin) return (server.stdout.resume(), origin);
  }
  throw new Error("code-server ended before it listened");
}
