/** What `jlformat init` tells: the evidence, the answer, how well it fits, and what to do next. */
import type { Evidence, InferredConfig } from "../../files/infer/index.js";
import { sum } from "../../files/infer/line-counts.js";
import type { Options } from "../../styles/settings.js";
import { displayPath, visible } from "../problems.js";
import type { Paint } from "../stream.js";
import { nextSteps } from "./next-steps.js";
import { counted, indented, listed } from "./words.js";

const MAX_SOURCES = 8;
const MAX_RUNNERS_UP = 3;

/** `blue style`, `margin 100` and `3 options`, as far as each is given. */
function describeSettings({ style, compat, margin, ...others }: Options | Evidence["settings"]): string[] {
  const count = Object.keys(others).length;
  const parts = [
    style && `${style} style`,
    compat,
    margin && `margin ${margin}`,
    count && counted(count, "option"),
  ];
  return parts.filter(Boolean) as string[];
}

function describeSource(file: string, all: readonly Evidence[]): string {
  const own = all.filter((evidence) => evidence.file === file);
  const tools = [...new Set(own.flatMap(({ kind, tool }) => (kind === "config" ? [] : tool)))].map((name) => {
    const versions = own.flatMap(({ tool, versions }) => (tool === name ? versions : []));
    return `${name} ${[...new Set(versions)].join(" or ")}`.trim();
  });
  const paths = [...new Set(own.flatMap(({ paths }) => paths))];
  const place = paths.length > 0 && !paths.includes(".") ? ` on ${listed(paths)}` : "";
  const parts = new Set([...tools, ...own.flatMap(({ settings }) => describeSettings(settings))]);
  return `${file}: ${[...parts].join(", ")}${place}`;
}

function describeEvidence(evidence: readonly Evidence[]): string[] {
  const files = [...new Set(evidence.map(({ file }) => file))];
  if (files.length === 0)
    return ["No config, workflow, hook or script names a formatter, so the code decided."];
  const more = files.length > MAX_SOURCES ? [`and ${counted(files.length - MAX_SOURCES, "more file")}`] : [];
  return [...files.slice(0, MAX_SOURCES).map((file) => describeSource(file, evidence)), ...more];
}

function describeFit({ files, changed, failed }: InferredConfig): string[] {
  const lines = counted(sum(changed.map((change) => change.lines)), "line");
  const largest = changed.toSorted((a, b) => b.lines - a.lines).map(({ file }) => file);
  const fit =
    changed.length > 0
      ? `${changed.length} of ${counted(files, "file")} would still change, in ${lines}: ${listed(largest)}`
      : `0 of ${counted(files, "file")} would change.`;
  return failed.length > 0
    ? [fit, `${counted(failed.length, "file")} cannot be formatted: ${listed(failed)}`]
    : [fit];
}

function describeRunnersUp({ runnersUp }: InferredConfig["sample"]): string[] {
  return runnersUp
    .slice(0, MAX_RUNNERS_UP)
    .map(
      ({ options, changedLines }) =>
        `${describeSettings(options).join(", ")}: ${counted(changedLines, "line")}`,
    );
}

export function describeInference(inferred: InferredConfig, isDryRun: boolean, paint: Paint): string {
  const { path, options, nested, evidence, sample } = inferred;
  const section = (title: string, lines: readonly string[]): string[] => [
    paint("bold", visible(title)),
    ...indented(lines).map(visible),
  ];
  const verb = isDryRun ? "Would write" : "Wrote";
  const beside = isDryRun
    ? nested.flatMap((draft) => [
        `${verb} ${displayPath(draft.path)}:`,
        ...indented(draft.text.trim().split("\n")),
      ])
    : [`Beside nested configs, with their keys: ${listed(nested.map((draft) => displayPath(draft.path)))}`];
  const comparison = `Runners-up, on a sample of ${counted(sample.lines, "line")} in which this changes ${sample.changedLines}:`;
  const lines = [
    ...section("Evidence:", describeEvidence(evidence)),
    ...section(`${verb} ${displayPath(path)}: ${describeSettings(options).join(", ")}`, [
      ...(nested.length > 0 ? beside : []),
      ...describeFit(inferred),
    ]),
    ...(sample.lines > 0 ? section(comparison, describeRunnersUp(sample)) : []),
    ...section("Next:", nextSteps(inferred, isDryRun)),
  ];
  return `${lines.join("\n")}\n`;
}
