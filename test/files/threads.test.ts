import { expect, test } from "vitest";
import { threadsFor } from "../../src/files/threads.js";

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
