import type { Job, Outcome } from "./job.js";

/** A job that has been overtaken is given this long before its worker is replaced. */
const PATIENCE_MS = 2000;

/** Runs jobs in a worker, one at a time. Only the newest job's outcome is delivered. */
export class Formatter {
  private worker: Worker | undefined;
  private running: Job | undefined;
  private newest: Job | undefined;
  private deadline: number | undefined;

  constructor(private readonly deliver: (outcome: Outcome, job: Job) => void) {}

  request(job: Job): void {
    this.newest = job;
    if (this.running) this.deadline ??= setTimeout(() => this.abandon(), PATIENCE_MS);
    else this.runNewest();
  }

  private runNewest(): void {
    this.running = this.newest;
    (this.worker ??= this.startWorker()).postMessage(this.running);
  }

  private startWorker(): Worker {
    const worker = new Worker("worker.js");
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => this.finish(data);
    worker.onerror = () => this.abandon();
    return worker;
  }

  private abandon(): void {
    this.worker?.terminate();
    this.worker = undefined;
    const problems = [{ title: "Internal error", message: "The formatter's worker could not run." }];
    this.finish({ problems, summary: "Not formatted" });
  }

  private finish(outcome: Outcome): void {
    const job = this.running;
    clearTimeout(this.deadline);
    this.running = this.deadline = undefined;
    if (job !== this.newest) this.runNewest();
    else if (job) this.deliver(outcome, job);
  }
}
