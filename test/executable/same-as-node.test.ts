import { expect, test } from "vitest";
import { STYLE_NAMES } from "../../src/styles/style.js";
import { MAX_NESTING } from "../../src/syntax/limits.js";
import { NODE_BIN, project } from "../cli/project.js";
import { FIXTURES } from "../format/fixtures.js";
import { ENOUGH_FOR_THREADS } from "./inputs.js";

/** Returns the report, which holds a diff or an error for each file. */
function expectSameReport(tree, flags: string) {
  const { run } = project(tree);
  const [ours, nodes] = [{}, { bin: NODE_BIN }].map((options) => {
    const { status, stdout, stderr } = run(`--check --diff ${flags} .`, options);
    return { status, stdout, stderr };
  });
  expect(ours).toEqual(nodes);
  return ours;
}

test.each(STYLE_NAMES)("the fixtures, in the %s style", (style) => {
  const tree = Object.fromEntries(FIXTURES.map(({ input }, index) => [`${index}.jl`, input]));
  expect(expectSameReport(tree, `--style=${style}`).stderr).toContain("\n@@ ");
});

const nested = (depth: number) =>
  Object.fromEntries(
    Object.entries({
      calls: ["f( ", ")"],
      arrays: ["[1 ", "]"],
      blocks: ["if a\n", "\nend"],
      operators: ["(a || b && c == d + ", ")"],
      strings: ['"$(', ')"'],
      functions: ["f(x -> ", ")"],
      generators: ["[x for x in ", "]"],
    }).map(([name, [open, close]]) => [`${name}.jl`, `y =${open.repeat(depth)}x${close.repeat(depth)}\n`]),
  );

test.each(["--style=default", "--style=yas", "--style=runic"])("nesting at the limit, with %s", (flags) => {
  // A worker has a stack of its own. Spread among the padding, the files reach both threads.
  const copies = Object.entries(nested(MAX_NESTING - 1)).flatMap(([name, code]) =>
    Array.from({ length: 6 }, (_, index) => [`padding/${index}-${name}`, code]),
  );
  const { status, stderr } = expectSameReport(
    { ...Object.fromEntries(copies), ...ENOUGH_FOR_THREADS },
    flags,
  );
  expect(stderr).not.toContain("error");
  expect(status).toBe(1);
});

test("nesting beyond the limit is an error, not a crash", () => {
  const { status, stderr } = expectSameReport(nested(100_000), "");
  expect(stderr.match(/nested deeper than the limit/g)).toHaveLength(7);
  expect(status).toBe(2);
});
