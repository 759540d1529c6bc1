import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { describeSystemError, FileError } from "./errors.js";
import type { Job, Outcome } from "./job.js";
import { readBytes } from "./read.js";
import { RUNTIME } from "./runtime.js";
import { VERSION } from "./version.js";

type Verdict = "unchanged" | "changed";
type Entry = readonly [key: string, verdict: Verdict];

function digest(...parts: (string | Buffer)[]): string {
  // Loaded on demand, since it would slow every start.
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 32);
}

function defaultFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const system = process.platform === "darwin" ? "Library/Caches" : ".cache";
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), system), "jlformat");
}

/** Two installs from git can differ while their version is the same, so the formatter's code counts too. */
function formatterKey(): string {
  try {
    return digest(VERSION, RUNTIME.codeIdentity());
  } catch {
    return VERSION;
  }
}

/** The first line is a checksum of the second. Whatever is wrong with the file, it counts as empty. */
function readEntries(path: string): Map<string, Entry> {
  try {
    const [checksum, json] = readFileSync(path, "utf8").split("\n");
    return new Map(checksum === digest(json) ? (JSON.parse(json) as [string, Entry][]) : []);
  } catch {
    return new Map();
  }
}

/** Remembers whether each file was formatted, by its content, its options and our version. */
export class VerdictCache {
  private readonly path: string;
  private readonly entries: Map<string, Entry>;
  private readonly formatter = formatterKey();
  private readonly missedKeys = new Map<Job, string | undefined>();
  private isDirty = false;

  /** Each working folder has its own file in `folder`, which keeps the files small. */
  constructor(folder: string = defaultFolder()) {
    this.path = join(folder, `${digest(process.cwd())}.cache`);
    this.entries = readEntries(this.path);
  }

  /** The outcome that running the job would have, if that is known. */
  lookUp(job: Job): Outcome | undefined {
    const key = this.keyOf(job);
    const [knownKey, status] = this.entries.get(resolve(job.path)) ?? [];
    const needsText = job.keep === "always" || job.keep === status;
    if (status && knownKey === key && !needsText) return { status, errors: [] };
    this.missedKeys.set(job, key);
    return undefined;
  }

  record(job: Job, { status, warnings }: Outcome): void {
    // A verdict alone would hide them from the next run.
    if (warnings?.length) return;
    const key = this.missedKeys.get(job);
    // If the file was edited since `lookUp`, there is no telling which content the job saw.
    if ((status !== "unchanged" && status !== "changed") || !key || key !== this.keyOf(job)) return;
    this.entries.set(resolve(job.path), [key, status]);
    this.isDirty = true;
  }

  /** Throws a `FileError`. */
  save(): void {
    if (!this.isDirty) return;
    const json = JSON.stringify([...this.entries]);
    const temporary = `${this.path}.${process.pid}.tmp`;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      try {
        writeFileSync(temporary, `${digest(json)}\n${json}\n`);
        renameSync(temporary, this.path);
      } finally {
        rmSync(temporary, { force: true });
      }
    } catch (error) {
      throw new FileError(dirname(this.path), `cannot save the cache: ${describeSystemError(error)}`);
    }
  }

  private keyOf({ path, language, options }: Job): string | undefined {
    try {
      return digest(this.formatter, language, JSON.stringify(options), readBytes(path));
    } catch {
      return undefined;
    }
  }
}
