import { availableParallelism } from "node:os";
import { expect, onTestFinished, test, vi } from "vitest";
import { ConfigError, FileError, formatFile, formatPaths, resolveConfig } from "../../src/files/index.js";
import { workspace } from "./workspace.js";

const tree = {
  ".formatter.toml": 'indent = 2\nexclude = ["gen.jl"]',
  "a.jl": "if a\ngo()\nend\n",
  "b.jl": "x = 1\n",
  "broken.jl": "x)\n",
  "gen.jl": "x =1\n",
};

test("resolveConfig takes a file or a folder", async () => {
  const { path } = workspace(tree);
  const expected = {
    file: path(".formatter.toml"),
    options: { indent: 2 },
    language: "julia",
    skip: null,
    warnings: [],
  };
  expect(await resolveConfig(path("new.jl"))).toEqual(expected);
  expect(await resolveConfig(path())).toEqual(expected);
  expect(await resolveConfig(path("a.jl"), { config: false, margin: 50 })).toMatchObject({
    file: null,
    options: { margin: 50 },
  });
});

test("formatFile writes only when asked", async () => {
  const { path, read } = workspace(tree);
  expect(await formatFile(path("a.jl"))).toEqual({
    status: "changed",
    text: "if a\n  go()\nend\n",
    warnings: [],
  });
  expect(read("a.jl")).toBe(tree["a.jl"]);
  await formatFile(path("a.jl"), { write: true, indent: 3 });
  expect(read("a.jl")).toBe("if a\n   go()\nend\n");
  expect(await formatFile(path("gen.jl"), { write: true })).toMatchObject({ status: "skipped", text: null });
});

test("formatFile rejects with errors that can be told apart", async () => {
  const { path } = workspace({ ...tree, "bad/.formatter.toml": "indent = []" });
  await expect(formatFile(path("broken.jl"))).rejects.toMatchObject({ name: "ParseError", line: 1 });
  await expect(formatFile(path("missing.jl"))).rejects.toBeInstanceOf(FileError);
  await expect(formatFile(path("bad/a.jl"))).rejects.toBeInstanceOf(ConfigError);
});

test("formatPaths has a result for each file", async () => {
  const { path, read } = workspace(tree);
  expect(await formatPaths(path(), { write: true })).toMatchObject([
    { path: path("a.jl"), status: "changed" },
    { path: path("b.jl"), status: "unchanged" },
    { path: path("broken.jl"), status: "error", errors: [{ name: "ParseError", line: 1, column: 2 }] },
    { path: path("gen.jl"), status: "skipped" },
  ]);
  expect(read("a.jl")).toBe("if a\n  go()\nend\n");
});

test("formatPaths keeps the warnings of a run that has no results", async () => {
  const { path } = workspace({ ".formatter.toml": "margn = 80" });
  const results = await formatPaths(path());
  expect(results).toEqual([]);
  expect(results.warnings).toMatchObject([{ line: 1 }, { message: "found no files to format" }]);
});

test.runIf(availableParallelism() > 1)("the built library finds its worker", async () => {
  const built = await import("../../dist/node.js");
  const onWorker = vi.fn();
  process.on("worker", onWorker);
  onTestFinished(() => void process.off("worker", onWorker));
  // Two cores get a second thread from 10 MB on.
  const large = `# ${"padding ".repeat(10)}\n`.repeat(64_000);
  const { path } = workspace({ "a.jl": `${large}x =1\n`, "b.jl": `${large}x = 1\n` });
  expect(await built.formatPaths([path()], { threads: 2 })).toMatchObject([
    { status: "changed", warnings: [] },
    { status: "unchanged", warnings: [] },
  ]);
  expect(onWorker).toHaveBeenCalledOnce();
});

test.each([
  { margn: 80 },
  { margin: "wide" },
  { write: "false" },
  { threads: 0 },
  { lines: [[2, 1]] },
  { config: true },
])("%j is an OptionError", async (options) => {
  await expect(formatPaths([workspace().path()], options as object)).rejects.toMatchObject({
    name: "OptionError",
  });
});
