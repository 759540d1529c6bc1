import { chownSync, readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { replaceFile } from "../../src/files/write.js";
import { workspace } from "./workspace.js";

test("a file that changed since it was read is not replaced", () => {
  const { path, read } = workspace({ "a.jl": "x=2\n" });
  expect(() => replaceFile(path("a.jl"), "x = 1\n", "x=1\n")).toThrow(/changed while it was being formatted/);
  expect(read("a.jl")).toBe("x=2\n");
  expect(readdirSync(path())).toEqual(["a.jl"]);
});

test("a file that was deleted since does not come back", () => {
  const { path } = workspace();
  expect(() => replaceFile(path("a.jl"), "x = 1\n", "x=1\n")).toThrow(/no such file/);
  expect(readdirSync(path())).toEqual([]);
});

test("a name of the greatest length is no obstacle", () => {
  const name = `${"a".repeat(252)}.jl`;
  const { path, read } = workspace({ [name]: "x=1\n" });
  replaceFile(path(name), "x = 1\n");
  expect(read(name)).toBe("x = 1\n");
});

test.runIf(process.getuid?.() === 0)("root, as in a container, keeps the owner", () => {
  const { path } = workspace({ "a.jl": "x=1\n" });
  chownSync(path("a.jl"), 1234, 4321);
  replaceFile(path("a.jl"), "x = 1\n");
  expect(statSync(path("a.jl"))).toMatchObject({ uid: 1234, gid: 4321 });
});

test("a file that another run has just formatted is no error", () => {
  const { path, read } = workspace({ "a.jl": "x = 1\n" });
  replaceFile(path("a.jl"), "x = 1\n", "x=1\n");
  expect(read("a.jl")).toBe("x = 1\n");
  expect(readdirSync(path())).toEqual(["a.jl"]);
});
