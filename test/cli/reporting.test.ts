import fc from "fast-check";
import { applyPatch } from "diff";
import { describe, expect, test } from "vitest";
import { describeProblem } from "../../src/cli/problems.js";
import { unifiedDiff } from "../../src/cli/unified-diff.js";
import { hasScript, MESSY, project, TIDY } from "./project.js";

const plain = (_: string, text: string) => text;

describe("errors", () => {
  test("read path:line:column, with the source line, one for each mistake", () => {
    const { stderr } = project({ "a.jl": "x = 1\ny = 2)\nz = 3\nw = 4]\n" }).run("a.jl");
    expect(stderr).toMatch(/^a\.jl:2:6: .+\n {2}2 \| y = 2\)\n {4}\| {6}\^\na\.jl:4:6: /);
  });

  test("name standard input as asked", () => {
    expect(project().run("--stdin-filename=src/a.jl", { input: "x)" }).stderr).toMatch(/^src\/a\.jl:1:2: /);
  });

  const shown = (sourceLine: string, column: number) =>
    describeProblem(
      { name: "ParseError", path: "a.jl", message: "no", line: 1, column, sourceLine },
      plain,
    ).split("\n");

  test("have the caret under the place, past tabs and wide and combining characters", () => {
    expect(shown("\t漢x\u0302)", 5)[2]).toBe("    | \t   ^");
  });

  test("show only the part of a long line around the place", () => {
    const [, source, caret] = shown(`${"a".repeat(5000)})${"b".repeat(5000)}`, 5001);
    expect(source.length).toBeLessThan(130);
    expect(source[caret.indexOf("^")]).toBe(")");
  });

  test("do not pass control characters to the terminal", () => {
    expect(shown("\x1b[2J)", 5)[1]).toBe("  1 | ␛[2J)");
  });
});

describe("--diff", () => {
  test("goes to standard error, beside the mode", () => {
    const { run, read } = project({ "a.jl": `${MESSY}y = 2\n` });
    const stderr = "--- original/a.jl\n+++ formatted/a.jl\n@@ -1,2 +1,2 @@\n-x =1\n+x = 1\n y = 2\n";
    expect(run("-d a.jl")).toMatchObject({ status: 0, stdout: `${TIDY}y = 2\n`, stderr });
    expect(run("--diff -q .")).toMatchObject({ status: 1, stdout: "", stderr });
    expect(run("-id a.jl")).toMatchObject({ status: 0, stdout: "", stderr });
    expect(read("a.jl")).toBe(`${TIDY}y = 2\n`);
  });

  test.each(["patch --binary -p1", "git apply"])("applies with %s", (tool) => {
    const { shell, run } = project({
      "src/two words.jl": `${MESSY}${TIDY.repeat(20)}${MESSY}`,
      'src/"α".jl': "x =1",
      "crlf.jl": "x =1\r\ny = 2\r\n",
    });
    expect(shell(`jlformat -cd . 2> ../all.patch; ${tool} < ../all.patch`).status).toBe(0);
    expect(run("-c .")).toMatchObject({ status: 0, stderr: "" });
  });

  test("turns any text into any other", () => {
    const text = fc
      .array(fc.constantFrom("a\n", "b\n", "c\n", "\n", "d"), { maxLength: 40, size: "max" })
      .map((parts) => parts.join(""));
    const property = fc.property(text, text, (before, after) => {
      fc.pre(before !== after);
      expect(applyPatch(before, unifiedDiff("a.jl", before, after, plain))).toBe(after);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("copes with thousands of edits among repeated lines", () => {
    const [before, after] = ["a\nb\nb\nc\n".repeat(3000), "a\na\nb\nc\n".repeat(3000)];
    expect(applyPatch(before, unifiedDiff("a.jl", before, after, plain))).toBe(after);
  });
});

describe("GitHub annotations", () => {
  const tree = { "my src/a,b.jl": `${TIDY}y =100 % 7\nz =3\n${TIDY}`, "bad.jl": "x)\n", "other.jl": MESSY };
  const annotation =
    "::error file=my src/a%2Cb.jl,line=2,endLine=3,title=jlformat::Not formatted. Write:%0Ay = 100 %25 7%0Az = 3\n";

  test("mark the lines, and errors", () => {
    const { run } = project(tree);
    expect(run(["--output-format=github", "my src"])).toMatchObject({ status: 1, stdout: annotation });
    expect(run("-c --output-format=github bad.jl").stdout).toMatch(
      /^::error file=bad.jl,line=1,col=2,title=jlformat::.+\n$/,
    );
  });
});

describe.runIf(hasScript)("on a terminal", () => {
  const onTerminal = (env: Record<string, string>) =>
    project({ "a.jl": MESSY, "b.jl": TIDY }).shell(`script -qec '"$NODE" "$BIN" -i .' /dev/null`, { env })
      .stdout;

  test("there is a summary, in colour", () => {
    expect(onTerminal({ TERM: "xterm" })).toContain(
      "\x1b[1m1 file reformatted, 1 already formatted.\x1b[0m\r\n",
    );
  });

  test("--check points to init, unless a style or a version was chosen", () => {
    const { shell, run, write } = project({ "a.jl": MESSY });
    const hints = (flags: string) =>
      shell(`script -qec '"$NODE" "$BIN" -c ${flags} .' /dev/null`).stdout.includes("jlformat init");
    expect(["--cache", "--cache", "-q", "--style=blue"].map(hints)).toEqual([true, true, false, false]);
    expect(run("-c .").stderr).not.toContain("init");
    write({ ".formatter.toml": 'compat = "JuliaFormatter 1"' });
    expect(hints("")).toBe(false);
  });

  test("NO_COLOR is honoured", () => {
    const output = onTerminal({ TERM: "xterm", NO_COLOR: "1" });
    expect(output).toContain("1 file reformatted, 1 already formatted.\r\n");
    expect(output).not.toContain("\x1b[0m");
  });
});
