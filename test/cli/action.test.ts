import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { CHECKOUT, EXECUTABLE, MESSY, project } from "./project.js";

const { inputs, runs } = parse(readFileSync(`${CHECKOUT}action.yml`, "utf8"));
const FILES = ["src/a.jl", "src/deep/b.jl", "test/c.jl", "my src/d.jl", "it's.jl", "[x].jl", "x.jl"];

/** Runs the action's last step as a runner would, and lists the files that it annotates. */
function action(given: { paths?: string; args?: string }) {
  const { run, env } = runs.steps.at(-1);
  const valueOf = (expression: string) => {
    const name = /inputs\.(\w+)/.exec(expression)[1];
    return given[name] ?? inputs[name].default;
  };
  const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, valueOf(value)]));
  const { shell, path } = project(Object.fromEntries(FILES.map((name) => [name, MESSY])));
  const { status, stdout, stderr } = shell(run, { env: { ...variables, GITHUB_ACTION_PATH: CHECKOUT } });
  const annotated = Array.from(stdout.matchAll(/^::error file=([^,]*),line=1/gm), ([, file]) => file).sort();
  return { status, annotated, stderr, hasRun: existsSync(path("ran")) };
}

describe.skipIf(EXECUTABLE)("the action", () => {
  test.each([
    [undefined, FILES.toSorted()],
    [" \n", FILES.toSorted()],
    ["src test", ["src/a.jl", "src/deep/b.jl", "test/c.jl"]],
    ["test\r\nmy src\r\nit's.jl\r\n", ["it's.jl", "my src/d.jl", "test/c.jl"]],
    [`"my src" 'test' "it's.jl"`, ["it's.jl", "my src/d.jl", "test/c.jl"]],
    ["src/*.jl", ["src/a.jl"]],
    ["src/**/*.jl t*t", ["src/a.jl", "src/deep/b.jl", "test/c.jl"]],
    ["{src,test}/*.jl", ["src/a.jl", "test/c.jl"]],
    ["src/** src/a.jl", ["src/a.jl", "src/deep/b.jl"]],
    ["[x].jl test", ["[x].jl", "test/c.jl"]],
  ])("takes the paths %j", (paths, annotated) => {
    expect(action({ paths })).toMatchObject({ status: 1, annotated });
  });

  test.each(['--ignore "a.jl"', "--ignore='a.jl'", "-q\n--ignore a*", `--ignore "my src" --ignore a.jl`])(
    "takes the args %j",
    (args) =>
      expect(action({ paths: "src", args })).toMatchObject({ status: 1, annotated: ["src/deep/b.jl"] }),
  );

  test("fails on a glob that matches nothing, and on a quote that is not closed", () => {
    expect(action({ paths: "lib/*.jl" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("lib/*.jl"),
    });
    expect(action({ args: '--ignore "a.jl' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not closed"),
    });
  });

  test.each(["$(touch ran)", "`touch ran`", "x.jl; touch ran", "$HOME", "--inplace"])(
    "takes %j for text",
    (text) => {
      const stderr = expect.stringContaining(text.split(" ")[0]);
      expect(action({ paths: text })).toMatchObject({ status: 2, stderr, hasRun: false });
      expect(action({ args: `--ignore "${text}" --ignore=${text}` }).hasRun).toBe(false);
    },
  );
});
