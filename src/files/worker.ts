// The entry of dist/worker.cjs.
import { parentPort, workerData } from "node:worker_threads";
import { runJob } from "./job.js";
import type { JobQueue } from "./pool.js";

const { jobs, next } = workerData as JobQueue;
for (let index = Atomics.add(next, 0, 1); index < jobs.length; index = Atomics.add(next, 0, 1)) {
  parentPort?.postMessage([index, runJob(jobs[index])]);
}
