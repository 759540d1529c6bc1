import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const DIST = join(import.meta.dirname, "../../dist");

test("the command runs without its compiled code, as under another version of Node", () => {
  const folder = mkdtempSync(join(tmpdir(), "jlformat-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["jlformat.cjs", "cli.cjs"]) copyFileSync(join(DIST, name), join(folder, name));
  const options = { cwd: folder, input: "f( α∈x )\n", encoding: "utf8" } as const;
  expect(execFileSync(process.execPath, ["jlformat.cjs"], options)).toBe("f(α∈x)\n");
});
