// The entry of worker.js. All parsing and formatting happens here, so that typing never waits for it.
import { VerifyError } from "../../src/format/errors.js";
import { format } from "../../src/format/format.js";
import { printDoc } from "../../src/format/inspect.js";
import { OptionError } from "../../src/styles/option-error.js";
import { LimitError } from "../../src/syntax/limits.js";
import { parse, type SyntaxTree } from "../../src/syntax/tree.js";
import { diffContent } from "./diff.js";
import type { Content, Job, Outcome, Problem } from "./job.js";
import { outline } from "./outline.js";

const MAX_PROBLEMS = 50;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function describe(error: unknown): Problem {
  if (error instanceof OptionError) return { title: "Options", message: error.message };
  if (error instanceof LimitError) return { title: "Limit", message: error.message };
  const message = error instanceof Error ? error.message : String(error);
  const title = error instanceof VerifyError ? "Output withheld" : "Internal error";
  return { title, message: `${message}\nThis is a bug in jlformat. Please report it with this page's link.` };
}

function contentOf({ code, options, view }: Job, output: string): Content | undefined {
  if (view === "output") return { text: output };
  if (view === "diff") return diffContent(code, output);
  return view === "doc" ? { text: printDoc(code, options) } : undefined;
}

function formatValid(job: Job): Outcome {
  const start = performance.now();
  const output = format(job.code, job.options);
  const time = `${Math.max(performance.now() - start, 0.1).toFixed(1)} ms`;
  const lines = counted(output.split("\n").length - 1, "line");
  const summary = `${output === job.code ? "Already formatted" : "Formatted"} · ${lines} · ${time}`;
  return { content: contentOf(job, output), problems: [], summary };
}

function syntaxErrors({ diagnostics }: SyntaxTree): Outcome {
  const problems = diagnostics
    .slice(0, MAX_PROBLEMS)
    .map(({ message, start, end }) => ({ title: "Syntax error", message, place: { start, end } }));
  return { problems, summary: counted(diagnostics.length, "syntax error") };
}

function run(job: Job): Outcome {
  // The tree is of most use when something is wrong, so it is shown whatever else fails.
  let content: Content | undefined;
  try {
    const tree = parse(job.code);
    if (job.view === "tree") content = { text: outline(tree.root) };
    const outcome = tree.diagnostics.length > 0 ? syntaxErrors(tree) : formatValid(job);
    return { ...outcome, content: content ?? outcome.content };
  } catch (error) {
    return { content, problems: [describe(error)], summary: "Not formatted" };
  }
}

addEventListener("message", ({ data }: MessageEvent<Job>) => postMessage(run(data)));
