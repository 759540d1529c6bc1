// Builds stand-alone executables into release/, with their licences and checksums.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bunVersion, installBun } from "./bun.mjs";
import { noticesOf } from "./notices.mjs";
import { executablePath, hostPlatform, PLATFORMS } from "./platforms.mjs";

const USAGE = `Usage: npm run build:executables -- [--all | --platform NAME...] [--bun PATH]

  --platform NAME  ${Object.keys(PLATFORMS).join(", ")}. The default is this machine's.
  --all            All of them.
  --bun PATH       Compile with this Bun, not the pinned one.`;

function readFlags() {
  try {
    const { values } = parseArgs({
      options: {
        all: { type: "boolean" },
        platform: { type: "string", multiple: true },
        bun: { type: "string" },
      },
    });
    const platforms = values.all ? Object.keys(PLATFORMS) : (values.platform ?? [hostPlatform()]);
    const unknown = platforms.find((name) => !Object.hasOwn(PLATFORMS, name));
    if (unknown !== undefined) throw new Error(`there is no platform "${unknown}"`);
    return { platforms, bun: values.bun };
  } catch (error) {
    console.error(`error: ${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

/** `--cache` must tell two builds of one version apart. */
function sourceDigest() {
  const sources = readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"));
  const hash = createHash("sha256").update(readFileSync("package-lock.json"));
  for (const name of sources.sort()) hash.update(readFileSync(join("src", name)));
  return hash.digest("hex");
}

const { platforms, bun } = readFlags();
const host = hostPlatform();
const compiler = bun ?? installBun(host);
const digest = sourceDigest();

mkdirSync("release", { recursive: true });
for (const platform of platforms) {
  const outfile = executablePath(platform);
  const runtime = platform === host ? undefined : installBun(platform);
  const job = JSON.stringify({ outfile, target: PLATFORMS[platform].bun, runtime, digest });
  const options = { stdio: ["ignore", "pipe", "inherit"], maxBuffer: Infinity };
  const metafile = JSON.parse(
    execFileSync(compiler, [join(import.meta.dirname, "compile.mjs"), job], options),
  );
  writeFileSync("release/licences.txt", noticesOf(metafile, bunVersion(platform)));
  console.log(
    `${outfile}: ${(statSync(outfile).size / 1e6).toFixed(0)} MB, ${runtime ? "bytecode" : "machine code"}`,
  );
}
await import("./checksums.mjs");
