/** Sizes at which quadratic or exponential work would not end, and recursion on length would overflow. */
import { expect, test } from "vitest";
import { errorOf } from "./verdict.js";

const EVERY_REWRITE = {
  style: "blue",
  short_circuit_to_if: true,
  long_to_short_function_def: true,
  format_docstrings: true,
} as const;

const nested = (depth: number, opening: string, core: string, closing: string): string =>
  opening.repeat(depth) + core + closing.repeat(depth);

/** Each pair has one `z`, as far in as can be, which the test then changes. */
test.each<[string, () => string, () => string]>([
  ["a long vector", () => `[${"1,".repeat(300_000)}z]`, () => `[${"1, ".repeat(300_000)}z]`],
  ["a long matrix", () => `[${"1;".repeat(200_000)}z]`, () => `[${"1\n".repeat(200_000)}z]`],
  ["a long sum", () => `${"a+".repeat(100_000)}z`, () => `${"a + ".repeat(100_000)}z`],
  ["a long pipeline", () => `z${"|>f".repeat(200_000)}`, () => `f(z${" |> f".repeat(199_999)})`],
  ["a long condition", () => `${"a&&".repeat(200_000)}z`, () => `if ${"a && ".repeat(199_999)}a z end`],
  ["many keywords", () => `f(${"k=1,".repeat(200_000)}k=z)`, () => `f(;${"k=1,".repeat(200_000)}k=z)`],
  ["many comments", () => `${"#c\n".repeat(200_000)}z`, () => `${" #c\n".repeat(200_000)}z`],
  ["a long string", () => `"""\n${"a\n".repeat(200_000)}z"""`, () => `"""\n${" a\n".repeat(200_000)} z"""`],
  [
    "a long ladder",
    () => `${"a ? b : ".repeat(900)}z`,
    () => `if a b ${"elseif a b ".repeat(899)}else z end`,
  ],
  ["a high tree", () => `${"a=".repeat(990)}z`, () => `${"a = ".repeat(990)}z`],
  ["nested pipes", () => nested(190, "(", "z", " |> f)"), () => nested(190, "f(", "z", ")")],
  ["nested keywords", () => nested(190, "f(k=", "z", ")"), () => nested(190, "f(; k=", "z", ")")],
  [
    "nested definitions",
    () => nested(190, "f() = ", "z", ""),
    () => nested(190, "function f() return ", "z", " end"),
  ],
])("compares %s to the end", (_, makeInput, makeOutput) => {
  const [input, output] = [makeInput(), makeOutput()];
  expect(errorOf(input, output, EVERY_REWRITE)).toBeUndefined();
  expect(errorOf(input, output.replace("z", "y"), EVERY_REWRITE)?.reason).toContain("would change");
});
