/** The config of pre-commit. */
import type { Table } from "../../config/toml.js";
import { type Finding, toolNamed } from "./clue.js";
import { readFlags } from "./flags.js";
import { readRequirement } from "./julia.js";
import { readShell } from "./shell.js";
import { namedVersion } from "./versions.js";
import { tableAt } from "./workflows.js";

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Python's `(?x)` lets a pattern span lines. One that JavaScript cannot read selects nothing out. */
function patternOf(source: unknown): RegExp | undefined {
  if (typeof source !== "string" || source === "") return undefined;
  try {
    return new RegExp(/^\s*\(\?x\)/.test(source) ? source.replace(/\(\?x\)|\s#.*|\s/g, "") : source);
  } catch {
    return undefined;
  }
}

function selectionOf(levels: readonly Table[]): (path: string) => boolean {
  const rules = levels.map(({ files, exclude }) => [patternOf(files), patternOf(exclude)]);
  return (path) => rules.every(([files, exclude]) => (files?.test(path) ?? true) && !exclude?.test(path));
}

function readHook(hook: Table, { repo, rev }: Table): Finding[] {
  const args = listOf(hook.args).map(String);
  const pins = listOf(hook.additional_dependencies).flatMap((word) => readRequirement(String(word)));
  const source = String(repo);
  // The tags of Runic's hook are its own, and not Runic's.
  if (/\/runic-pre-commit/i.test(source))
    return [...pins, readFlags("Runic", hook.id === "runic-md" ? ["--extensions=md", ...args] : args)];
  const tool = toolNamed(source);
  if (tool) return [...pins, { ...readFlags(tool, args), versions: namedVersion(rev) }];
  const quoted = args.map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  return [...pins, ...readShell([String(hook.entry ?? "").trim(), ...quoted].join(" "))];
}

export function readHooks(document: unknown): Finding[] {
  const top = tableAt(document);
  return listOf(top.repos).flatMap((repo) =>
    listOf(tableAt(repo).hooks).flatMap((hook) => {
      const takes = selectionOf([top, tableAt(hook)]);
      return readHook(tableAt(hook), tableAt(repo)).map(({ run, ...finding }) =>
        run ? { ...finding, run: { ...run, takes } } : finding,
      );
    }),
  );
}
