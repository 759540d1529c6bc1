import { expect, test } from "vitest";
import { runOnThreads } from "../../src/files/pool.js";
import { threadsFor } from "../../src/files/threads.js";
import { workspace } from "./workspace.js";

const MB = 1024 * 1024;

test.each([
  ["a small job", { megabytes: 1.9, cores: 16 }, 1],
  ["a job that the compiler's core would not repay", { megabytes: 8, cores: 2 }, 1],
  ["a job that it would", { megabytes: 10, cores: 2 }, 2],
  ["a job with cores to spare", { megabytes: 3.3, cores: 16 }, 3],
  ["a job that leaves each thread a core for its compiler", { megabytes: 12, cores: 8 }, 4],
  ["a huge job", { megabytes: 500, cores: 8 }, 8],
  ["a huge job on one core", { megabytes: 500, cores: 1, most: 8 }, 1],
  ["a huge job with a limit", { megabytes: 500, cores: 8, most: 3 }, 3],
  ["a few huge files", { megabytes: 60, cores: 8, jobs: 2 }, 2],
])("the threads for %s", (_, { megabytes, cores, most, jobs = 1000 }, expected) => {
  expect(threadsFor(jobs, megabytes * MB, most, cores)).toBe(expected);
});

test("with no worker's bundle beside it, as in a user's bundle, this thread does the work and is silent", async () => {
  const { path } = workspace({ "a.jl": "x =1\n", "b.jl": "x = 1\n" });
  const jobs = ["a.jl", "b.jl"].map(
    (name) => ({ path: path(name), language: "julia", options: {}, keep: "never" }) as const,
  );
  const [statuses, errors] = [[], []];
  for await (const { status } of runOnThreads(jobs, 2, (error) => errors.push(error))) statuses.push(status);
  expect([statuses, errors]).toEqual([["changed", "unchanged"], []]);
});
