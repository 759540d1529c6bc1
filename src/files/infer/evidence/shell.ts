/** Shell scripts, the steps of workflows, and the recipes of Make and its kin. */
import { posix } from "node:path";
import type { Peer } from "../../../styles/compat/version.js";
import { type Finding, MENTIONS_A_TOOL, toolNamed, type Variables } from "./clue.js";
import { readFlags } from "./flags.js";
import { readJulia } from "./julia.js";
import { type ShellCommand, shellCommands } from "./shell-words.js";

const PROGRAMS = new Map<string, Peer>([
  ["jlfmt", "JuliaFormatter"],
  ["runic", "Runic"],
  ["git-runic", "Runic"],
]);

/** What may stand before a program's name: `if ! git ls-files | xargs -0 runic`. */
const LEADS_UP = /^(\w+=|-|(if|then|else|do|!|\{|exec|env|time|xargs|git|sudo|command|pixi|run)$)/;

const ASSIGNMENT =
  /^[ \t]*(?:export +)?(\w+) *[:?]?= *(?:"([^"$\n]*)"|'([^'\n]*)'|([^"'$#\n]*?))[ \t]*(?:#.*)?$/gm;
const REFERENCE = /\$\{(\w+)\}|\$\((\w+)\)|\{\{ *(\w+) *\}\}|\$(\w+)/g;

function readCommand({ words, input }: ShellCommand, variables: Variables): Finding[] {
  const start = words.findIndex((word) => !LEADS_UP.test(word));
  // In a Makefile, `@` hides a command.
  const program = posix.basename(words[start] ?? "").replace(/^@/, "");
  const rest = words.slice(start + 1);
  const tool = PROGRAMS.get(program);
  if (tool) return [readFlags(tool, words[start - 1] === "git" ? [] : rest)];
  if (/^(echo|printf|cat|grep|sed)$/.test(program)) return [];

  const isFlag = (at: number, pattern: RegExp): boolean => pattern.test(rest[at - 1] ?? "");
  const module = rest.findIndex((word, at) => isFlag(at, /^(-m|--module)$/) && toolNamed(word));
  if (module >= 0) return [readFlags(toolNamed(rest[module]) ?? "Runic", rest.slice(module + 1))];
  const snippets = rest.map((word, at) =>
    isFlag(at, /^(-[eE]|--eval)$/) ? word : /^--eval=(.*)/s.exec(word)?.[1],
  );
  const code = [...snippets, input].filter(Boolean).join("\n");
  const args = rest.slice(snippets.findLastIndex(Boolean) + 1);
  return MENTIONS_A_TOOL.test(code) ? readJulia(code, { variables }, args) : [];
}

/** After a `cd`, a run's paths no longer start at the top of the project. */
export const fromElsewhere = ({ run, ...finding }: Finding): Finding =>
  run ? { ...finding, run: { ...run, paths: undefined } } : finding;

function assignmentsIn(text: string): [name: string, value: string][] {
  return [...text.matchAll(ASSIGNMENT)].map(([, name, ...values]) => [name, values.join("")]);
}

export function readShell(text: string, outer: Variables = new Map()): Finding[] {
  const lines = text.replaceAll("\r\n", "\n");
  const variables = new Map([...outer, ...assignmentsIn(lines)]);
  const expanded = lines.replace(
    REFERENCE,
    (reference, ...names: string[]) => variables.get(names.slice(0, 4).join("")) ?? reference,
  );
  const commands = shellCommands(expanded);
  const findings = commands.flatMap((command) => readCommand(command, variables));
  return commands.some(({ words }) => /^@?(cd|pushd)$/.test(words[0]))
    ? findings.map(fromElsewhere)
    : findings;
}

/** Each line of a recipe goes to a shell of its own, so an apostrophe in one does not quote the next. */
export function readRecipes(text: string): Finding[] {
  const joined = text.replaceAll("\r\n", "\n").replaceAll("\\\n", " ");
  const variables = new Map(assignmentsIn(joined));
  return joined.split("\n").flatMap((line) => (/^\s/.test(line) ? readShell(line, variables) : []));
}
