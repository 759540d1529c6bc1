import { existsSync } from "node:fs";
import type { Worker } from "node:worker_threads";
import { runJob, type Job, type Outcome } from "./job.js";
import { RUNTIME } from "./runtime.js";

export interface JobQueue {
  readonly jobs: readonly Job[];
  /** The index of the first job that no thread has taken, in shared memory. */
  readonly next: Int32Array;
}

/** Undefined where there is no worker to start, as in a user's bundle of the library. */
function startWorker(queue: JobQueue): Worker | undefined {
  try {
    const file = RUNTIME.workerFile();
    if (file instanceof URL && !existsSync(file)) return undefined;
    // Loaded on demand, since it would slow every start.
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    return new Worker(file, { workerData: queue, execArgv: [] });
  } catch {
    return undefined;
  }
}

/**
 * Yields the outcomes in the jobs' order. This thread takes jobs too, so no time is lost while the workers
 * start, and it redoes the job of a worker that dies.
 */
export async function* runOnThreads(
  jobs: readonly Job[],
  threads: number,
  onWorkerError: (error: Error) => void,
): AsyncGenerator<Outcome, void> {
  const queue: JobQueue = { jobs, next: new Int32Array(new SharedArrayBuffer(4)) };
  const outcomes = new Map<number, Outcome>();
  const workers = new Set<Worker>();
  let wake = (): void => {};

  try {
    while (workers.size < threads - 1) {
      const worker = startWorker(queue);
      if (!worker) break;
      workers.add(worker);
      worker.on("error", onWorkerError);
      worker.on("message", ([index, outcome]: [number, Outcome]) => {
        outcomes.set(index, outcome);
        wake();
      });
      worker.on("exit", () => {
        workers.delete(worker);
        wake();
      });
    }
    for (let index = 0; index < jobs.length; index++) {
      while (!outcomes.has(index)) {
        const taken = Atomics.add(queue.next, 0, 1);
        if (taken < jobs.length) {
          outcomes.set(taken, runJob(jobs[taken]));
          await new Promise((resolve) => setImmediate(resolve));
        } else if (workers.size > 0) {
          await new Promise<void>((resolve) => (wake = resolve));
        } else {
          outcomes.set(index, runJob(jobs[index]));
        }
      }
      yield outcomes.get(index) as Outcome;
      outcomes.delete(index);
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
