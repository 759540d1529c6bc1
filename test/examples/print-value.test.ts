import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("runs as a script, at a given width", () => {
  const output = execFileSync(process.execPath, ["examples/print-value.mjs", "40"], { encoding: "utf8" });
  expect(output).toContain("radius: 1822 km");
  expect(output).toContain("orbits: [Circular]");
  expect(output.split("\n").filter((line) => line.length > 40)).toEqual([]);
});
