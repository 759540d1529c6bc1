// The entry of dist/init.cjs.
import { lstatSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { FileError, toProblem } from "../../files/errors.js";
import { OWN_NAME } from "../../files/infer/configs.js";
import type { Draft } from "../../files/infer/drafts.js";
import { infer, type InferredConfig } from "../../files/infer/index.js";
import { isFolder } from "../../files/paths.js";
import { writeOutputFile } from "../../files/write.js";
import { didYouMean } from "../../styles/nearest-name.js";
import { tuneEngine } from "../engine.js";
import { givenPath } from "../path-arguments.js";
import { describeProblem } from "../problems.js";
import { EXIT } from "../reporter.js";
import { OutputStream } from "../stream.js";
import { UsageError } from "../usage-error.js";
import { INIT_FLAGS } from "./dispatch.js";
import { describeInference } from "./report.js";

const HELP = `Finds the formatter, version and options that a project uses, and writes them
to ${OWN_NAME}. It changes no source file, and runs nothing in the project.

Usage: jlformat init [flags] [folder]

      --dry-run   Print the config instead of writing it
      --force     Replace an existing ${OWN_NAME}
  -h, --help      Print this
`;

const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

function folderOf(words: readonly string[]): string {
  const stray = words.find((word) => word.startsWith("-") && !INIT_FLAGS.includes(word));
  if (stray) throw new UsageError(`init has no flag ${stray}${didYouMean(stray, INIT_FLAGS)}`);
  const folders = words.filter((word) => !word.startsWith("-"));
  if (folders.length > 1) throw new UsageError("init takes one folder");
  return givenPath(folders[0] ?? ".");
}

function refuseToReplace(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false }))
    throw new FileError(path, "it exists already; --force replaces it, and --dry-run shows with what");
}

/** A link may lead to the other tool's config, which must stay as it is. */
function write({ path, text }: Draft): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) unlinkSync(path);
  writeOutputFile(path, text);
}

function inferWithProgress(folder: string, stderr: OutputStream): InferredConfig {
  if (!stderr.canRedraw) return infer(folder);
  let nextTime = 0;
  function onProgress(message: string): void {
    if (Date.now() < nextTime) return;
    nextTime = Date.now() + PROGRESS_INTERVAL_MS;
    stderr.write(CLEAR_LINE + stderr.paint("dim", message));
  }
  try {
    return infer(folder, { onProgress });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}

function init(words: readonly string[], stdout: OutputStream, stderr: OutputStream): void {
  const folder = folderOf(words);
  const isDryRun = words.includes("--dry-run");
  const isGuarded = !isDryRun && !words.includes("--force");
  if (isGuarded && isFolder(folder)) refuseToReplace(join(folder, OWN_NAME));
  // Even a small project is formatted many times over.
  tuneEngine(Infinity);
  const inferred = inferWithProgress(folder, stderr);
  for (const warning of inferred.warnings) stderr.write(describeProblem(warning, stderr.paint));

  const drafts: Draft[] = [...inferred.nested, inferred];
  if (isGuarded) for (const { path } of drafts) refuseToReplace(path);
  if (isDryRun) stdout.write(inferred.text);
  else drafts.forEach(write);
  // In a dry run, standard output holds the config and nothing else.
  const stream = isDryRun ? stderr : stdout;
  stream.write(describeInference(inferred, isDryRun, stream.paint));
}

/** Takes the words after `init`, and returns the exit status. */
export function main(words: readonly string[]): number {
  const [stdout, stderr] = [new OutputStream("stdout"), new OutputStream("stderr")];
  try {
    if (words.includes("--help") || words.includes("-h")) stdout.write(HELP);
    else init(words, stdout, stderr);
    return EXIT.success;
  } catch (error) {
    const isUsage = error instanceof UsageError;
    const problem = isUsage ? { name: error.name, message: error.message } : toProblem(error);
    stderr.write(describeProblem(problem, stderr.paint) + (isUsage ? "See jlformat init --help.\n" : ""));
    return EXIT.error;
  }
}
