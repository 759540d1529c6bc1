import type { Problem } from "../files/errors.js";
import type { RunResult } from "../files/run.js";
import { annotateChanges, annotateProblem } from "./annotations.js";
import type { Command } from "./command.js";
import { changedPieces } from "./pieces.js";
import { describeProblem, displayPath, visible } from "./problems.js";
import type { OutputStream } from "./stream.js";
import { unifiedDiff } from "./unified-diff.js";

export const EXIT = { success: 0, wouldChange: 1, error: 2 } as const;

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

const INIT_HINT =
  "If another formatter or version wrote this code, jlformat init finds the settings that match it.";

type Status = RunResult["status"];

/** Tells the user how a run goes, and keeps the score. */
export class Reporter {
  private readonly counts: Record<Status, number> = { changed: 0, unchanged: 0, skipped: 0, error: 0 };
  private readonly reported = new Set<string>();
  private readonly words: Record<Status, string>;
  /** Whether this is a run over files, as opposed to a filter whose output is the code. */
  private readonly isBatch: boolean;
  private readonly isVerbose: boolean;
  private total = 0;
  private done = 0;
  private nextProgressTime = Date.now() + PROGRESS_DELAY_MS;
  private showsProgress = false;
  /** Whether a file changed for which nobody chose a `compat`. */
  private mayNeedInit = false;

  constructor(
    private readonly command: Command,
    private readonly stdout: OutputStream,
    private readonly stderr: OutputStream,
  ) {
    const changed = command.mode === "check" ? "not formatted" : "reformatted";
    this.words = { changed, unchanged: "already formatted", skipped: "skipped", error: "failed" };
    const printsResult = command.mode.startsWith("print") && command.output === undefined;
    this.isBatch = command.paths.length > 0 && !printsResult;
    this.isVerbose = this.isBatch && (command.verbosity === "verbose" || command.verbosity === "debug");
  }

  start(total: number): void {
    this.total = total;
  }

  debug(message: string): void {
    if (this.command.verbosity === "debug")
      this.write(`${this.stderr.paint("dim", `debug: ${visible(message)}`)}\n`);
  }

  /** A problem of a config file comes with each file that it governs, and is told once. */
  problem(problem: Problem): void {
    if (problem.name === "Warning" && this.command.verbosity === "quiet") return;
    const text = describeProblem(problem, this.stderr.paint);
    if (this.reported.has(text)) return;
    this.reported.add(text);
    this.write(text);
    if (this.command.annotate && this.command.mode !== "print") this.stdout.write(annotateProblem(problem));
  }

  result({ path, status, errors, warnings, text, options }: RunResult): void {
    const { mode, verbosity, diff, annotate } = this.command;
    const { paint } = this.stderr;
    this.counts[status]++;
    this.done++;
    this.mayNeedInit ||= status === "changed" && !options?.compat && this.command.config.style === undefined;
    for (const warning of warnings) this.problem(warning);
    if (this.isVerbose || (status === "changed" && mode === "check" && verbosity !== "quiet")) {
      const counter = this.isVerbose ? paint("dim", `[${this.done}/${this.total}] `) : "";
      const colour = ({ changed: "yellow", unchanged: "green", skipped: "dim", error: "red" } as const)[
        status
      ];
      this.write(`${counter}${visible(displayPath(path))}: ${paint(colour, this.words[status])}\n`);
    }
    for (const error of errors) this.problem(error);
    for (const piece of status === "changed" && text && (diff || annotate) ? changedPieces(text) : []) {
      const name = displayPath(path) + (piece.cell ? `:cell ${piece.cell.number}` : "");
      if (diff) this.write(unifiedDiff(name, piece.original, piece.formatted, paint));
      if (annotate && mode !== "print") this.stdout.write(annotateChanges(path, piece));
    }
    this.showProgress();
  }

  /** Returns the exit status. */
  finish(): number {
    const { mode, verbosity } = this.command;
    const foundChanges = mode === "check" && this.counts.changed > 0;
    const isWanted = this.isVerbose || foundChanges || this.stderr.isTerminal;
    if (this.isBatch && this.done > 0 && verbosity !== "quiet" && isWanted) {
      const parts = Object.entries(this.counts)
        .filter(([, count]) => count > 0)
        .map(([status, count], index) => {
          const noun = index > 0 ? "" : count === 1 ? " file" : " files";
          return `${count}${noun} ${this.words[status as Status]}`;
        });
      const hint = foundChanges ? " To fix that, run again with --inplace instead of --check." : "";
      this.write(`${this.stderr.paint("bold", `${parts.join(", ")}.`)}${hint}\n`);
      if (foundChanges && this.mayNeedInit && this.stderr.isTerminal)
        this.write(`${this.stderr.paint("dim", INIT_HINT)}\n`);
    }
    return this.counts.error > 0 ? EXIT.error : foundChanges ? EXIT.wouldChange : EXIT.success;
  }

  private showProgress(): void {
    if (!this.stderr.canRedraw || !this.isBatch || this.isVerbose || this.command.verbosity === "quiet")
      return;
    if (Date.now() < this.nextProgressTime) return;
    this.nextProgressTime = Date.now() + PROGRESS_INTERVAL_MS;
    this.write(this.stderr.paint("dim", `${this.done} of ${this.total} files`));
    this.showsProgress = true;
  }

  private write(text: string): void {
    this.stderr.write(this.showsProgress ? `\r\x1b[K${text}` : text);
    this.showsProgress = false;
  }
}
