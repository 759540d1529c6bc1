import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { CHECKOUT } from "../cli/project.js";
import { workspace } from "./workspace.js";

const PROGRAM = `import { formatFile, inferConfig } from "./dist/node.js";
inferConfig(".").then(() => formatFile("a.jl")).then(({ text }) => process.stdout.write(text));`;

test.each([
  ["esm", "tool.mjs"],
  ["cjs", "tool.cjs"],
] as const)("a program that uses jlformat/node can be bundled as %s", async (format, name) => {
  const { path, root } = workspace({ ".formatter.toml": "indent = 2", "a.jl": "if a\ngo()\nend\n" });
  const { metafile } = await build({
    stdin: { contents: PROGRAM, resolveDir: CHECKOUT },
    bundle: true,
    platform: "node",
    format,
    outfile: path(name),
    metafile: true,
    logLevel: "error",
  });
  // It is installed here, but not where users are.
  expect(Object.keys(metafile.inputs).filter((input) => input.includes("/typescript/"))).toEqual([]);
  expect(execFileSync(process.execPath, [name], { cwd: root, encoding: "utf8" })).toBe("if a\n  go()\nend\n");
});
