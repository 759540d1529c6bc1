import { expect, test, vi } from "vitest";
import { format } from "../../../src/format/format.js";

// A formatter with a bug.
vi.mock("../../../src/doc/render/render.js", () => ({ renderEach: () => "x = 2" }));

test("format withholds a wrong output", () => {
  expect(() => format("x = 1")).toThrow(expect.objectContaining({ name: "VerifyError", line: 1, column: 5 }));
});

test("`verify: false` skips the check", () => {
  expect(format("x = 1", { verify: false })).toBe("x = 2");
});
