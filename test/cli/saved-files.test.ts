import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from "node:fs";
import { describe, expect, test } from "vitest";
import { MESSY, project, TIDY } from "./project.js";

describe("text", () => {
  test.each([
    ["a byte-order mark", "\uFEFFx =1\n", "\uFEFFx = 1\n"],
    ["CRLF", "x =1\r\ny =2\r\n", "x = 1\r\ny = 2\r\n"],
    ["no final newline", "x =1", TIDY],
    ["nothing", "", ""],
    ["a shebang", "#!/usr/bin/env julia\nx =1\n", "#!/usr/bin/env julia\nx = 1\n"],
    ["a replacement character of its own", 'x ="\uFFFD"\n', 'x = "\uFFFD"\n'],
  ])("with %s", (_, before, after) => {
    const { run, read } = project({ "a.jl": before });
    expect(run("", { input: before })).toMatchObject({ status: 0, stdout: after });
    expect(run("-i a.jl").status).toBe(0);
    expect(read("a.jl")).toBe(after);
  });

  test.each([
    ["Latin-1", Buffer.from("x =1\n# café\n", "latin1"), "a.jl:2:6: the byte 0xE9 is not valid UTF-8"],
    [
      "a bad byte after a real U+FFFD",
      Buffer.from([...Buffer.from("# \uFFFD\n# α"), 0x93]),
      "a.jl:2:4: the byte 0x93",
    ],
    ["UTF-16LE", Buffer.from("\uFEFFx =1\n", "utf16le"), "a.jl:1: the file is encoded as UTF-16LE"],
    ["UTF-16BE", Buffer.from("\uFEFFx =1\n", "utf16le").swap16(), "encoded as UTF-16BE"],
    ["UTF-16 without a mark", Buffer.from("α=1\n", "utf16le"), "encoded as UTF-16LE"],
    ["classic Mac OS lines", Buffer.from("x = 1\ry = 2\r"), "a.jl:1: its lines end in a bare CR"],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x78, 0, 0, 0]), "encoded as UTF-32"],
  ])("in %s is refused and kept", (_, bytes, message) => {
    const { run, path } = project({ "a.jl": bytes });
    expect(run("-i a.jl")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(readFileSync(path("a.jl"))).toEqual(bytes);
  });

  test("far over the size limit is refused without being read", () => {
    const { run, path } = project({ "a.jl": "" });
    truncateSync(path("a.jl"), 200 * 1024 * 1024);
    expect(run("-c a.jl")).toMatchObject({ status: 2, stderr: expect.stringContaining("limit of 32 MB") });
  });
});

describe("writing", () => {
  const long = MESSY.repeat(40_000);

  test("keeps the mode, whatever the umask, and follows a link", () => {
    const { shell, path, read } = project({ "lib/a.jl": MESSY });
    chmodSync(path("lib/a.jl"), 0o775);
    symlinkSync("lib/a.jl", path("link.jl"));
    expect(shell("umask 077; jlformat -i link.jl").status).toBe(0);
    expect(read("lib/a.jl")).toBe(TIDY);
    expect(lstatSync(path("link.jl")).isSymbolicLink()).toBe(true);
    expect(statSync(path("lib/a.jl")).mode & 0o777).toBe(0o775);
    expect(readdirSync(path("lib"))).toEqual(["a.jl"]);
  });

  test("refuses a read-only file, if it would change", () => {
    const { run, path, read } = project({ "a.jl": MESSY, "b.jl": TIDY });
    for (const name of ["a.jl", "b.jl"]) chmodSync(path(name), 0o444);
    const stderr = "a.jl: cannot write: the file is read-only; it was left as it is\n";
    expect(run("-i .")).toMatchObject({ status: 2, stderr });
    expect(read("a.jl")).toBe(MESSY);
  });

  test("loses nothing when the space runs out half way", () => {
    const { shell, path, read } = project({ "a.jl": long, "b.jl": MESSY });
    expect(shell("ulimit -f 8; jlformat -i .")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^a.jl: cannot write/),
    });
    expect([read("a.jl"), read("b.jl")]).toEqual([long, TIDY]);
    expect(readdirSync(path())).toEqual(["a.jl", "b.jl"]);
  });

  test("leaves no half of a new --output file, and makes one behind a link", () => {
    const { shell, run, path, read } = project({ "a.jl": long, "b.jl": MESSY });
    expect(shell("ulimit -f 8; jlformat a.jl -o out.jl").status).toBe(2);
    expect(readdirSync(path())).toEqual(["a.jl", "b.jl"]);
    symlinkSync("target.jl", path("link.jl"));
    expect(run("b.jl -o link.jl").status).toBe(0);
    expect(read("target.jl")).toBe(TIDY);
  });

  test.runIf(existsSync("/dev/full"))("reports a full disk behind standard output", () => {
    const result = project({ "a.jl": MESSY }).shell("jlformat a.jl > /dev/full");
    expect(result).toMatchObject({ status: 2, stderr: "stdout: cannot write: the disk is full\n" });
  });

  test("ends quietly when the reader has seen enough", () => {
    const { shell } = project({ "a.jl": long });
    expect(shell("set -o pipefail; jlformat a.jl | head -1")).toMatchObject({
      status: 0,
      stdout: TIDY,
      stderr: "",
    });
    expect(shell("set -o pipefail; jlformat -cd a.jl 2>&1 | head -1")).toMatchObject({
      status: 1,
      stderr: "",
    });
  });
});
