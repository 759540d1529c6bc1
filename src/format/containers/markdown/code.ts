/** The Julia in a block of code: a script, a script with its `# output`, or a REPL session. */
import type { CodeFormatter } from "../container.js";
import { isBlank, withoutTrailingBlanks } from "./block.js";

const JULIA_INFO = /^(?:julia|\{julia\}|jldoctest|@example|@repl|@eval)/;
const RUNIC_INFO = /^(?:(?:julia|julia-repl|jldoctest)(?:[\s;]|$)|\{(?:julia|julia-repl|jldoctest)\}$)/;

const PROMPT = "julia> ";
const CONTINUATION = " ".repeat(PROMPT.length);
const OUTPUT_MARKER = "# output";

const isPrompt = (line: string): boolean => line.startsWith(PROMPT);

/** Documenter leaves out the lines that end in `# hide`, so their code must not spread to other lines. */
const hiddenWords = (lines: readonly string[]): string =>
  lines
    .filter((line) => /#\s?hide$/i.test(line.trimEnd()))
    .join("")
    .replace(/[^\p{L}]/gu, "");

export function formatScript(lines: readonly string[], formatter: CodeFormatter): string[] {
  const text = lines.every(isBlank) ? null : formatter.format(`${lines.join("\n")}\n`);
  const formatted = text?.replace(/\n$/, "").split("\n");
  return formatted && (formatter.codeOnly || hiddenWords(formatted) === hiddenWords(lines))
    ? formatted
    : [...lines];
}

function formatInput(lines: readonly string[], formatter: CodeFormatter): readonly string[] {
  const code = lines.map((line) => line.slice(PROMPT.length)).join("\n");
  const formatted = isBlank(code) ? null : formatter.format(code);
  if (formatted === null || formatted === code) return lines;
  // For Documenter an empty line ends the input, so a blank one inside it needs the indentation.
  const blank = lines.includes("") ? "" : CONTINUATION;
  return withoutTrailingBlanks(formatted.split("\n")).map((line, i) => {
    if (i === 0) return PROMPT + line;
    return line === "" ? blank : CONTINUATION + line;
  });
}

/** A prompt and the lines up to the next one. */
function formatEntry(entry: readonly string[], isLast: boolean, formatter: CodeFormatter): string[] {
  let end = 1;
  while (entry[end]?.startsWith(CONTINUATION)) end++;
  while (isBlank(entry[end - 1])) end--;
  const input = formatInput(entry.slice(0, end), formatter);
  if (formatter.codeOnly) return [...input, ...entry.slice(end)];
  const output = withoutTrailingBlanks(entry.slice(end));
  return isLast && output.length > 0 ? [...input, ...output] : [...input, ...output, ""];
}

function formatSession(lines: readonly string[], formatter: CodeFormatter): string[] {
  const starts = lines.flatMap((line, i) => (isPrompt(line) ? [i] : []));
  const entries = starts.flatMap((start, i) =>
    formatEntry(lines.slice(start, starts[i + 1]), i === starts.length - 1, formatter),
  );
  return [...lines.slice(0, starts[0]), ...entries];
}

function formatWithOutput(lines: readonly string[], marker: number, formatter: CodeFormatter): string[] {
  const code = withoutTrailingBlanks(lines.slice(0, marker));
  const script = formatScript(code, formatter);
  if (formatter.codeOnly || code.length === 0) return [...script, ...lines.slice(code.length)];
  let output = marker + 1;
  while (lines[output] === "") output++;
  return [...script, "", OUTPUT_MARKER, "", ...lines.slice(output)];
}

/** The new content of a fenced block. `info` is what follows its opening backticks. */
export function formatFence(info: string, lines: readonly string[], formatter: CodeFormatter): string[] {
  if (!(formatter.codeOnly ? RUNIC_INFO : JULIA_INFO).test(info)) return [...lines];
  const mayBeSession = !formatter.codeOnly || /repl|jldoctest/.test(info);
  if (mayBeSession && lines.some(isPrompt)) return formatSession(lines, formatter);
  // `julia> x` is valid Julia too, and a session in another mode has no prompt of ours.
  if (info.includes("julia-repl") || lines.some((line) => /^\s*julia>/.test(line))) return [...lines];
  const marker = lines.indexOf(OUTPUT_MARKER);
  return marker < 0 ? formatScript(lines, formatter) : formatWithOutput(lines, marker, formatter);
}
