import { fstatSync } from "node:fs";
import { ConfigResolver, type TracedConfig } from "../files/config/resolver.js";
import { decodeSource } from "../files/decode.js";
import { failure, type Job, type Outcome, runJob } from "../files/job.js";
import { SKIPPED } from "../files/plan.js";
import { readBytes } from "../files/read.js";
import { runFiles } from "../files/run.js";
import { writeOutputFile } from "../files/write.js";
import { printDoc, printTree } from "../format/inspect.js";
import type { Command } from "./command.js";
import { tuneEngine } from "./engine.js";
import { describeConfig } from "./print-config.js";
import { Reporter } from "./reporter.js";
import type { OutputStream } from "./stream.js";

const STDIN = 0;

/** Carries out one command. */
export class Execution {
  private readonly reporter: Reporter;
  /** What messages call the input, where there is only one. */
  private readonly inputName: string;
  private readonly keep: Job["keep"];

  constructor(
    private readonly command: Command,
    private readonly stdout: OutputStream,
    private readonly stderr: OutputStream,
  ) {
    this.reporter = new Reporter(command, stdout, stderr);
    this.inputName = command.paths[0] ?? command.stdinFilename ?? "stdin";
    this.keep = command.mode === "print" ? "always" : command.diff || command.annotate ? "changed" : "never";
  }

  /** Returns the exit status. */
  async run(warnings: readonly string[]): Promise<number> {
    for (const message of warnings) this.reporter.problem({ name: "Warning", message });
    const { mode, paths } = this.command;
    if (mode === "print-config") this.stdout.write(describeConfig(this.inputConfig()));
    else if (mode === "print-tree" || mode === "print-doc") this.inspect(mode);
    else if (paths.length === 0) this.formatStdin();
    else await this.formatFiles();
    return this.reporter.finish();
  }

  private inputConfig(): TracedConfig {
    const { paths, stdinFilename, config } = this.command;
    const path = paths[0] ?? stdinFilename;
    // For standard input, a file name beats --config-dir.
    const resolver = new ConfigResolver(
      paths.length === 0 && path ? { ...config, config_dir: undefined } : config,
    );
    const resolved = path === undefined ? resolver.forFolder(".") : resolver.forPath(path);
    for (const warning of resolved.warnings) this.reporter.problem(warning);
    this.reporter.debug(`config: ${resolved.file ?? "none"}`);
    return resolved;
  }

  private readInput(): Buffer {
    if (this.command.paths.length > 0) return readBytes(this.inputName);
    if (
      this.stderr.isTerminal &&
      this.command.verbosity !== "quiet" &&
      fstatSync(STDIN).isCharacterDevice()
    ) {
      this.stderr.write(
        `${this.stderr.paint("dim", "Reading standard input; Ctrl-D ends it. See --help.")}\n`,
      );
    }
    return readBytes(this.inputName, STDIN);
  }

  private report(produce: () => Outcome): void {
    let outcome: Outcome;
    try {
      outcome = produce();
    } catch (error) {
      outcome = failure(error, this.inputName);
    }
    this.reporter.result({ ...outcome, path: this.inputName, warnings: outcome.warnings ?? [] });
  }

  private inspect(mode: "print-tree" | "print-doc"): void {
    this.report(() => {
      const text = decodeSource(this.readInput(), this.inputName);
      const dump =
        mode === "print-tree"
          ? printTree(text)
          : printDoc(text, { ...this.inputConfig().options, whole_file: true });
      this.stdout.write(dump);
      return SKIPPED;
    });
  }

  private formatStdin(): void {
    this.report(() => {
      // Reading comes first: an editor that is still writing to us must not meet a closed pipe.
      const bytes = this.readInput();
      tuneEngine(bytes.length);
      const { skip, language, options } = this.inputConfig();
      const { lines, verify } = this.command.run;
      const job = { path: this.inputName, language, options: { ...options, lines, verify }, keep: this.keep };
      return this.print(skip ? SKIPPED : runJob(job, bytes), () => bytes);
    });
  }

  private async formatFiles(): Promise<void> {
    const { paths, config, run, mode } = this.command;
    const { reporter } = this;
    const pause = mode === "inplace" ? deferInterrupts() : undefined;
    await runFiles(
      paths,
      { ...config, ...run },
      {
        keep: this.keep,
        onStart: ({ files, jobs, bytes, threads }) => {
          tuneEngine(bytes);
          reporter.start(files);
          reporter.debug(`files found: ${files}, to format: ${jobs}, threads: ${threads}`);
        },
        onResult: (result) => {
          if (mode === "print") {
            for (const warning of result.warnings) reporter.problem(warning);
            this.report(() => this.print(result, () => this.readInput()));
          } else {
            reporter.result(result);
          }
          return pause?.();
        },
        onWarning: (warning) => reporter.problem(warning),
      },
    );
  }

  /** Input that is skipped is echoed, since an editor replaces its buffer with whatever we print. */
  private print(outcome: Outcome, input: () => Buffer): Outcome {
    const { mode, output } = this.command;
    if (mode !== "print" || outcome.status === "error") return outcome;
    const content = outcome.text?.formatted ?? input();
    if (output === undefined) this.stdout.write(content);
    else writeOutputFile(output, content);
    return outcome;
  }
}

/** Lets Ctrl-C take effect only between files, so that no temporary file is left. Await the result there. */
function deferInterrupts(): () => Promise<void> {
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    process.once(signal, () => process.kill(process.pid, signal));
  return () => new Promise((resolve) => setImmediate(resolve));
}
