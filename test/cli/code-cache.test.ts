import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../files/workspace.js";
import { CHECKOUT } from "./project.js";

test("the command runs without its compiled code, as under another version of Node", () => {
  const { path } = workspace({});
  for (const name of ["jlformat.cjs", "cli.cjs"]) copyFileSync(`${CHECKOUT}dist/${name}`, path(name));
  const options = { cwd: path(), input: "f( α∈x )\n", encoding: "utf8" } as const;
  expect(execFileSync(process.execPath, ["jlformat.cjs"], options)).toBe("f(α∈x)\n");
});
