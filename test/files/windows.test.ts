import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { inputPathsOf, outputPathOf } from "../../src/cli/path-arguments.js";
import { readBytes } from "../../src/files/read.js";
import { replaceFile } from "../../src/files/write.js";
import { workspace } from "./workspace.js";

// What only Windows does is staged here. scripts/windows-smoke.mjs runs the command on Node for Windows.
vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  return { ...fs, renameSync: vi.fn(fs.renameSync), openSync: vi.fn(fs.openSync) };
});
const { openSync, readdirSync, renameSync } = await import("node:fs");

const onPlatform = (name: NodeJS.Platform) => vi.spyOn(process, "platform", "get").mockReturnValue(name);
const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

afterEach(() => {
  vi.restoreAllMocks();
  vi.resetAllMocks();
});

describe("wildcards", () => {
  const names = [
    "src/a.jl",
    "src/B.JL",
    "src/c.md",
    "src/.d.jl",
    "src/[x]/e.jl",
    "src/x/y/f.jl",
    ".git/g.jl",
  ];

  test.each([
    ["src\\*.jl", ["src/B.JL", "src/a.jl"]],
    ["src/?.md", ["src/c.md"]],
    ["*", ["src"]],
    ["s*\\.*.jl", ["src/.d.jl"]],
    ["src\\[x]\\*", ["src/[x]/e.jl"]],
    ["src\\*\\e.jl", ["src/[x]/e.jl"]],
    ["**\\*.jl", ["src/B.JL", "src/a.jl", "src/[x]/e.jl", "src/x/y/f.jl"]],
    ["src\\*.none", ["src\\*.none"]],
  ])("%s", (pattern, expected) => {
    const { path, root } = workspace(Object.fromEntries(names.map((name) => [name, ""])));
    onPlatform("win32");
    expect(inputPathsOf(join(root, pattern))).toEqual(expected.map((name) => path(name)));
  });

  test("elsewhere they are the shell's job", () => {
    const { path } = workspace({ "a.jl": "" });
    onPlatform("linux");
    expect(inputPathsOf(path("*.jl"))).toEqual([path("*.jl")]);
  });
});

test("NUL and CON are devices, on Windows only", () => {
  onPlatform("win32");
  expect(["NUL", "nul:", ".\\Nul", "/dev/null"].map(outputPathOf)).toEqual(Array(4).fill("\\\\.\\nul"));
  expect(["CON", "annul", "null.jl"].map(outputPathOf)).toEqual([undefined, "annul", "null.jl"]);
  onPlatform("linux");
  expect(["NUL", "CON"].map(outputPathOf)).toEqual(["NUL", "CON"]);
});

describe("a file that another program holds", () => {
  test("is replaced, and read, once it is free", () => {
    const { path } = workspace({ "a.jl": "x=1\n" });
    onPlatform("win32");
    vi.mocked(renameSync).mockImplementationOnce(failing("EPERM")).mockImplementationOnce(failing("EBUSY"));
    replaceFile(path("a.jl"), "x = 1\n", "x=1\n");
    vi.mocked(openSync).mockImplementationOnce(failing("EBUSY"));
    expect(readBytes(path("a.jl")).toString()).toBe("x = 1\n");
  });

  test("is not replaced if that program wrote to it meanwhile", () => {
    const { path, read, write } = workspace({ "a.jl": "x=1\n" });
    onPlatform("win32");
    vi.mocked(renameSync).mockImplementationOnce(() => {
      write({ "a.jl": "x=2\n" });
      failing("EPERM")();
    });
    expect(() => replaceFile(path("a.jl"), "x = 1\n", "x=1\n")).toThrow(/changed while/);
    expect(read("a.jl")).toBe("x=2\n");
  });

  test.each([
    ["win32", "another program has it open"],
    ["linux", "permission denied"],
  ] as const)("on %s, the error is: %s", (platform, reason) => {
    const { path } = workspace({ "a.jl": "x=1\n" });
    onPlatform(platform);
    vi.mocked(renameSync).mockImplementation(failing("EPERM"));
    expect(() => replaceFile(path("a.jl"), "x = 1\n")).toThrow(
      `cannot write: ${reason}; it was left as it is`,
    );
    expect(readdirSync(path())).toEqual(["a.jl"]);
  });
});
