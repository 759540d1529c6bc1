import { expect, onTestFinished, test, vi } from "vitest";
import { readArguments } from "../../src/cli/arguments.js";
import { interpret } from "../../src/cli/command.js";
import { Reporter } from "../../src/cli/reporter.js";
import type { OutputStream } from "../../src/cli/stream.js";

test("a terminal shows progress once a run is long, and the summary replaces it", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let screen = "";
  const terminal = {
    isTerminal: true,
    canRedraw: true,
    paint: (_: string, text: string) => text,
    write: (text: string) => (screen += text),
  } as unknown as OutputStream;
  const reporter = new Reporter(
    interpret(readArguments(["-i", "a.jl", "b.jl"]), "jlformat"),
    terminal,
    terminal,
  );
  const finishFile = (path: string) => reporter.result({ path, status: "changed", errors: [], warnings: [] });

  reporter.start(2);
  finishFile("a.jl");
  expect(screen).toBe("");
  vi.advanceTimersByTime(1000);
  finishFile("b.jl");
  reporter.finish();
  expect(screen).toBe("2 of 2 files\r\x1b[K2 files reformatted.\n");
});
