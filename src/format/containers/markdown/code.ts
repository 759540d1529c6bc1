/** The Julia in a block of code: a script, a script with its `# output`, or a REPL session. */
import type { CodeFormatter } from "../container.js";
import { isBlank, type Leaf, trimStart, withoutTrailingBlanks } from "./block.js";
import { closesFence } from "./scan.js";

export type Fence = Pick<Leaf, "marker" | "info">;

const JULIA_INFO = /^(?:julia|\{julia\}|jldoctest|@example|@repl|@eval)/;
const RUNIC_INFO = /^(?:(?:julia|julia-repl|jldoctest)(?:[\s;]|$)|\{(?:julia|julia-repl|jldoctest)\}$)/;

const PROMPT = "julia> ";
const CONTINUATION = " ".repeat(PROMPT.length);
const OUTPUT_MARKER = "# output";

const isPrompt = (line: string): boolean => line.startsWith(PROMPT);

/** Output like `#= none:2 =#` or `@ Main REPL[1]:3` would be wrong if the code moved to other lines. */
const showsLineNumbers = (output: readonly string[]): boolean =>
  output.some((line) => /(?:\bnone|REPL\[\d+\]):\d/.test(line));

export function formatScript(lines: readonly string[], formatter: CodeFormatter): string[] {
  const text = lines.every(isBlank) ? null : formatter.format(`${lines.join("\n")}\n`);
  return text?.replace(/\n$/, "").split("\n") ?? [...lines];
}

/** The formatted code, unless the output that follows it would no longer be true. */
const keepingOutput = (
  code: readonly string[],
  formatted: readonly string[],
  output: readonly string[],
): readonly string[] => (formatted.length !== code.length && showsLineNumbers(output) ? code : formatted);

function formatInput(lines: readonly string[], formatter: CodeFormatter): readonly string[] {
  const code = lines.map((line) => line.slice(PROMPT.length)).join("\n");
  const formatted = isBlank(code) ? null : formatter.format(code, "prompt");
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
  const written = entry.slice(0, end);
  const input = keepingOutput(written, formatInput(written, formatter), entry.slice(end));
  if (formatter.followsRunic) return [...input, ...entry.slice(end)];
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
  const script = keepingOutput(code, formatScript(code, formatter), lines.slice(marker));
  if (formatter.followsRunic || code.length === 0) return [...script, ...lines.slice(code.length)];
  let output = marker + 1;
  while (lines[output] === "") output++;
  return [...script, "", OUTPUT_MARKER, "", ...lines.slice(output)];
}

function formatContent(info: string, lines: readonly string[], formatter: CodeFormatter): string[] {
  if (!(formatter.followsRunic ? RUNIC_INFO : JULIA_INFO).test(info)) return [...lines];
  const mayBeSession = !formatter.followsRunic || /repl|jldoctest/.test(info);
  if (mayBeSession && lines.some(isPrompt)) return formatSession(lines, formatter);
  // `julia> x` is valid Julia too, and a session in another mode has no prompt of ours.
  if (info.includes("julia-repl") || lines.some((line) => /^\s*julia>/.test(line))) return [...lines];
  const marker = lines.indexOf(OUTPUT_MARKER);
  return marker < 0 ? formatScript(lines, formatter) : formatWithOutput(lines, marker, formatter);
}

/** The new content of a fenced block. */
export function formatFence(
  { marker, info }: Fence,
  lines: readonly string[],
  formatter: CodeFormatter,
): string[] {
  const formatted = formatContent(info, lines, formatter);
  // The backticks that close a command would close the fence too, if they lost their indentation.
  return formatted.some((line) => closesFence(trimStart(line), marker)) ? [...lines] : formatted;
}
