import { VerdictCache } from "./cache.js";
import { ChangedLines } from "./changed-lines.js";
import { ConfigResolver } from "./config/resolver.js";
import { toProblem, type Problem } from "./errors.js";
import { failure, runJob, type Job, type Outcome } from "./job.js";
import type { PathsOptions } from "./options.js";
import { contains, isFolder, realPath } from "./paths.js";
import { planStep, type Step } from "./plan.js";
import { runOnThreads } from "./pool.js";
import { threadsFor } from "./threads.js";
import { findFiles } from "./walk.js";
import { replaceFile } from "./write.js";

export interface RunResult extends Outcome {
  readonly path: string;
  readonly warnings: readonly Problem[];
  readonly options?: Step["options"];
}

export interface RunObserver {
  /** When the results are to carry the texts. */
  readonly keep: Job["keep"];
  onStart?(plan: {
    readonly files: number;
    readonly jobs: number;
    readonly bytes: number;
    readonly threads: number;
  }): void;
  /** Called in the order of the paths, however many threads there are. */
  onResult(result: RunResult): void | Promise<void>;
  /** For what concerns no one file. */
  onWarning(warning: Problem): void;
}

function* runHere(jobs: readonly Job[]): Generator<Outcome, void> {
  for (const job of jobs) yield runJob(job);
}

/** Only this thread writes, and in order, so a run that stops early has touched nothing further on. */
function writeBack(path: string, outcome: Outcome): Outcome {
  try {
    if (outcome.status === "changed" && outcome.text)
      replaceFile(path, outcome.text.formatted, outcome.text.original);
    return outcome;
  } catch (error) {
    return failure(error, path);
  }
}

/** Warns of the first write that a link leads out of everything that was named. */
function strayWriteCheck(paths: readonly string[]): (path: string, real: string) => Problem[] {
  let named: Set<string> | undefined;
  let hasWarned = false;
  return (path, real) => {
    named ??= new Set(paths.map(realPath));
    if (hasWarned || named.has(real) || [...named].some((folder) => contains(folder, real))) return [];
    hasWarned = true;
    const message = `a link led outside the folder that was named, so ${real} was rewritten; list the link in exclude to stop that`;
    return [{ name: "Warning", path, message }];
  };
}

/** With no files, no result would tell what is wrong with a config. */
function explainEmptiness(paths: readonly string[], resolver: ConfigResolver): Problem[] {
  const warnings = paths.filter(isFolder).flatMap((folder) => {
    try {
      return resolver.forFolder(folder).warnings;
    } catch (error) {
      return [{ ...toProblem(error), name: "Warning" }];
    }
  });
  return [...new Set(warnings), { name: "Warning", message: "found no files to format" }];
}

/** Formats files and folders. Only bad options throw: what goes wrong with a file is in its result. */
export async function runFiles(
  paths: readonly string[],
  options: PathsOptions,
  observer: RunObserver,
): Promise<void> {
  const {
    write,
    lines,
    verify,
    recurse,
    force_recurse,
    changed,
    cache: cacheChoice,
    threads: most,
    fail_fast,
    ...config
  } = options;
  const resolver = new ConfigResolver(config);
  const cache = cacheChoice ? new VerdictCache(cacheChoice === true ? undefined : cacheChoice) : undefined;
  const changes = changed === undefined ? undefined : new ChangedLines(changed);

  const keep = write && observer.keep === "never" ? "changed" : observer.keep;
  const context = { resolver, callOptions: { lines, verify }, keep, changes, cache, named: new Set(paths) };
  const search = { recurse, force_recurse, isTracked: changes?.isTracked };
  const steps: Step[] = findFiles(paths, resolver, search).map((found) => planStep(found, context));
  if (steps.length === 0)
    for (const warning of explainEmptiness(paths, resolver)) observer.onWarning(warning);
  const work = steps.filter((step) => "job" in step);
  const jobs = work.map((step) => step.job);
  const bytes = work.reduce((sum, step) => sum + step.bytes, 0);
  const threads = threadsFor(jobs.length, bytes, most);
  observer.onStart?.({ files: steps.length, jobs: jobs.length, bytes, threads });

  const warn = (message: string): void => observer.onWarning({ name: "Warning", message });
  const outcomes =
    threads > 1
      ? runOnThreads(jobs, threads, (error) => warn(`a worker failed: ${error.message}`))
      : runHere(jobs);
  const checkWrite = strayWriteCheck(paths);
  try {
    for (const step of steps) {
      let outcome = "job" in step ? ((await outcomes.next()).value as Outcome) : step.outcome;
      if ("job" in step) cache?.record(step.job, outcome);
      if (write) outcome = writeBack(step.path, outcome);
      const wasWritten = write && outcome.status === "changed" && "real" in step;
      const stray = wasWritten ? checkWrite(step.path, step.real) : [];
      const warnings = [...step.warnings, ...(outcome.warnings ?? []), ...stray];
      await observer.onResult({ ...outcome, path: step.path, warnings, options: step.options });
      if (fail_fast && outcome.status === "error") break;
    }
  } finally {
    await outcomes.return();
  }
  try {
    cache?.save();
  } catch (error) {
    observer.onWarning({ ...toProblem(error), name: "Warning" });
  }
}
