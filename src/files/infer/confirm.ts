/** Formats every file under the drafts, without writing, as `jlformat --check .` would. */
import type { Problem } from "../errors.js";
import { type Outcome, runJob } from "../job.js";
import { planStep, type Step } from "../plan.js";
import { findFiles } from "../walk.js";
import { type Draft, resolverWith } from "./drafts.js";
import { countChangedLines } from "./line-counts.js";
import type { Project } from "./project.js";
import { remembered } from "./remembered.js";

export interface Verdict {
  readonly file: string;
  /** In bytes. */
  readonly length: number;
  readonly changedLines: number;
  readonly errors: readonly Problem[];
}

export class Confirmation {
  /** By job, so that a second try formats only the files whose options are new. */
  private readonly byJob = new Map<string, Verdict[]>();
  private readonly byDrafts = new Map<string, Verdict[]>();

  constructor(
    private readonly project: Project,
    private readonly onFile: (done: number, total: number) => void,
  ) {}

  /** One for each file that is not skipped. */
  verdictsUnder(drafts: readonly Draft[]): Verdict[] {
    return remembered(this.byDrafts, drafts, () => {
      const resolver = resolverWith(drafts);
      const plain = { changes: undefined, cache: undefined, callOptions: {}, named: new Set<string>() };
      return findFiles([this.project.root], resolver, {}).flatMap((found, index, all) => {
        this.onFile(index, all.length);
        const step = planStep(found, { ...plain, resolver, keep: "changed" });
        if (!("job" in step)) return this.verdictOf(step, step.outcome);
        return remembered(this.byJob, step.job, () => this.verdictOf(step, runJob(step.job)));
      });
    });
  }

  private verdictOf(step: Step, { status, text, errors }: Outcome): Verdict[] {
    if (status === "skipped") return [];
    const changedLines = text ? countChangedLines(text.original, text.formatted) : 0;
    return [
      { file: this.project.fileAt(step.path), length: "job" in step ? step.bytes : 0, changedLines, errors },
    ];
  }
}
