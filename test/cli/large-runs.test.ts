import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BROKEN, MESSY, project, TIDY } from "./project.js";

describe.runIf(availableParallelism() > 1)("threads", () => {
  const padding = `# ${"padding ".repeat(10)}\n`.repeat(2200);
  const codes = [MESSY, TIDY, BROKEN];
  const names = Array.from({ length: 60 }, (_, index) => `f${String(index).padStart(2, "0")}.jl`);
  const tree = Object.fromEntries(names.map((name, index) => [name, padding + codes[index % 3].repeat(300)]));

  test("report what one thread does, in the same order", () => {
    const { run } = project(tree);
    const [one, two] = [run("-cd -vv --threads=1 ."), run("-cd --debug --threads 2 .")];
    expect(one.stderr).toContain("threads: 1");
    expect(two.stderr).toContain("threads: 2");
    expect(two.stderr.replace("threads: 2", "threads: 1")).toBe(one.stderr);
    expect(two.status).toBe(2);
  });

  test("write nothing past the first error with --fail-fast", () => {
    const { run, read } = project(tree);
    expect(run("-i --fail-fast --threads=2 .").status).toBe(2);
    expect(names.filter((name) => read(name) !== tree[name])).toEqual(["f00.jl"]);
  });

  test("are not started for a small job", () => {
    expect(project({ "a.jl": TIDY, "b.jl": TIDY }).run("-c -vv --threads=8 .").stderr).toContain(
      "threads: 1",
    );
  });
});

describe("--cache", () => {
  function cached() {
    const space = project({ "a.jl": MESSY, "b.jl": TIDY });
    function check(args = "") {
      const { status, stderr } = space.run(`-c -vv --cache . ${args}`, {
        env: { XDG_CACHE_HOME: space.home },
      });
      return { status, formatted: Number(/to format: (\d+)/.exec(stderr)?.[1]) };
    }
    expect(check()).toEqual({ status: 1, formatted: 2 });
    return { ...space, check };
  }

  test("remembers both verdicts", () => {
    expect(cached().check()).toEqual({ status: 1, formatted: 0 });
  });

  test("goes by content and options", () => {
    const { check, write } = cached();
    write({ "a.jl": TIDY });
    expect(check()).toEqual({ status: 0, formatted: 1 });
    expect(check("--margin=50").formatted).toBe(2);
    write({ ".formatter.toml": "indent = 2" });
    expect(check("--margin=50").formatted).toBe(2);
  });

  test("still gives diffs, rewrites and errors", () => {
    const { run, read, write } = project({ "a.jl": MESSY });
    run("-c --cache-dir=../cache .");
    expect(run("-cd --cache-dir=../cache .").stderr).toContain("+x = 1");
    run("-i --cache-dir=../cache .");
    expect(read("a.jl")).toBe(TIDY);
    write({ "a.jl": BROKEN });
    expect([1, 2].map(() => run("-c --cache-dir=../cache .").status)).toEqual([2, 2]);
  });

  test.each([
    ["cut short", (text: string) => text.slice(0, -20)],
    ["with a verdict altered", (text: string) => text.replace('"changed"', '"unchanged"')],
    ["emptied", () => ""],
  ])("counts as empty when %s", (_, damage) => {
    const { check, home } = cached();
    const file = join(home, "jlformat", readdirSync(join(home, "jlformat"))[0]);
    writeFileSync(file, damage(readFileSync(file, "utf8")));
    expect(check()).toEqual({ status: 1, formatted: 2 });
    expect(check()).toEqual({ status: 1, formatted: 0 });
  });

  test("that cannot be saved is only a warning", () => {
    const result = project({ "a.jl": TIDY }).run("-c --cache-dir=a.jl/cache a.jl");
    expect(result).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("warning: cannot save the cache"),
    });
  });
});
