/** What is left for the user to do, in the terms of this project. */
import { dirname, relative } from "node:path";
import type { Evidence, InferredConfig } from "../../files/infer/index.js";
import { sum } from "../../files/infer/line-counts.js";
import { indented, listed } from "./words.js";

/** A larger diff is better made as the code is edited than in one commit. */
const MUCH = { share: 0.1, lines: 100 };

const WORKFLOW_STEP = ["- uses: <owner>/jlformat@<tag>"];
const HOOK = ["- repo: <the URL of jlformat>", "  rev: <tag>", "  hooks: [{ id: jlformat }]"];

function formatting({ path, files, changed }: InferredConfig): string[] {
  if (changed.length === 0) return [];
  const folder = relative(".", dirname(path));
  const see = folder === "" ? "See" : `In ${folder}, see`;
  const steps = [
    `${see} the changes with \`jlformat --diff .\`, and make them with \`jlformat --inplace .\``,
  ];
  const isMuch = changed.length > MUCH.share * files && sum(changed.map(({ lines }) => lines)) > MUCH.lines;
  return isMuch
    ? [...steps, "As that is much, `jlformat --inplace --changed` formats only the lines that you edit."]
    : steps;
}

function replacements(evidence: readonly Evidence[]): string[] {
  const filesOf = (kind: Evidence["kind"], names: RegExp): string[] => [
    ...new Set(
      evidence.flatMap((source) => (source.kind === kind && names.test(source.file) ? source.file : [])),
    ),
  ];
  const step = (files: readonly string[], advice: string, lines: readonly string[] = []): string[] =>
    files.length > 0 ? [`In ${listed(files)}, ${advice}`, ...indented(lines)] : [];
  const [workflows, hooks] = [filesOf("workflow", /^\.github\//), filesOf("hook", /\.pre-commit-config/)];
  const otherChecks = filesOf("workflow", /./).filter((file) => !workflows.includes(file));
  const scripts = [...filesOf("hook", /./), ...filesOf("script", /./)].filter(
    (file) => !hooks.includes(file),
  );
  const isChecked = workflows.length + otherChecks.length > 0;
  return [
    ...step(workflows, "replace the formatter's steps, after a checkout, with:", WORKFLOW_STEP),
    ...step(otherChecks, "run `jlformat --check .` instead."),
    ...(isChecked
      ? []
      : ["In CI, run `jlformat --check .`, or add this step after a checkout:", ...indented(WORKFLOW_STEP)]),
    ...step(hooks, "replace the formatter's hook with:", HOOK),
    ...step(scripts, "run `jlformat --inplace .` or `jlformat --check .` instead."),
  ];
}

export function nextSteps(inferred: InferredConfig, isDryRun: boolean): string[] {
  const { evidence, failed } = inferred;
  return [
    isDryRun ? "Run this again without --dry-run, to write the config." : "Commit the config.",
    ...(failed.length > 0 ? ["Mend the files that cannot be formatted, or list them in `exclude`."] : []),
    ...formatting(inferred),
    ...replacements(evidence),
  ];
}
