import { keepsProse } from "../format/containers/markdown/index.js";
import { OptionError } from "../styles/option-error.js";
import { resolveSettings, type Options } from "../styles/settings.js";
import type { VerdictCache } from "./cache.js";
import type { ChangedLines, Changes } from "./changed-lines.js";
import type { ConfigResolver } from "./config/resolver.js";
import { decodeSource } from "./decode.js";
import { toProblem, type Problem } from "./errors.js";
import { failure, type Job, type Outcome } from "./job.js";
import type { Language } from "./language.js";
import { editedCellLines } from "./notebook.js";
import { readBytes } from "./read.js";
import type { Found } from "./walk.js";

/** What is to become of one path: either a job must run, or the outcome is known already. */
export type Step = {
  readonly path: string;
  readonly warnings: readonly Problem[];
  /** Those in force, for a file that is not skipped. */
  readonly options?: Options;
} & ({ readonly job: Job; readonly bytes: number; readonly real: string } | { readonly outcome: Outcome });

export interface PlanContext {
  readonly resolver: ConfigResolver;
  readonly callOptions: Pick<Options, "lines" | "verify">;
  readonly keep: Job["keep"];
  readonly changes: ChangedLines | undefined;
  readonly cache: VerdictCache | undefined;
  /** The paths as they were given. */
  readonly named: ReadonlySet<string>;
}

export const SKIPPED: Outcome = { status: "skipped", errors: [] };

function skipped(path: string, warnings: readonly Problem[], message?: string): Step {
  const own = message === undefined ? [] : [{ name: "Warning", path, message }];
  return { path, warnings: [...warnings, ...own], outcome: SKIPPED };
}

function changesOf(path: string, language: Language, changes: ChangedLines): Changes {
  const older = language === "notebook" ? changes.olderText(path) : undefined;
  return older === undefined ? changes.of(path) : editedCellLines(older, decodeSource(readBytes(path), path));
}

function planFile({ path, real, stats }: Found & { kind: "file" }, context: PlanContext): Step {
  const { skip, language, options: configured, warnings } = context.resolver.forFile(path);
  if (skip) return skipped(path, warnings);

  let options: Options = { ...configured, ...context.callOptions };
  const changes = context.changes ? changesOf(path, language, context.changes) : "all";
  if (changes !== "all") {
    if (changes.length === 0) return skipped(path, warnings);
    if (language === "markdown" && !keepsProse(resolveSettings(configured))) {
      return skipped(path, warnings, "skipped: in this style, Markdown can be formatted only as a whole");
    }
    options = { ...options, lines: changes };
  }
  const job = { path, language, options, keep: context.keep, isFromWalk: !context.named.has(path) };
  // A pipe can be read only once.
  const outcome = stats.isFile() ? context.cache?.lookUp(job) : undefined;
  return outcome
    ? { path, warnings, options, outcome }
    : { path, warnings, options, job, bytes: stats.size, real };
}

export function planStep(found: Found, context: PlanContext): Step {
  const { path } = found;
  if (found.kind === "skipped") return skipped(path, [], found.warning);
  if (found.kind === "error") return { path, warnings: [], outcome: failure(found.error, path) };
  try {
    return planFile(found, context);
  } catch (error) {
    // A clash between the caller's own options is no fault of this file.
    const errors = [toProblem(error, error instanceof OptionError ? undefined : path)];
    return { path, warnings: [], outcome: { status: "error", errors } };
  }
}
