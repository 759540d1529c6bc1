import { eastAsianWidth } from "get-east-asian-width";
import { isAbsolute } from "node:path";
import { describePlace, type Problem } from "../files/errors.js";
import { leadsInside, slashedRelative } from "../files/paths.js";
import type { Paint } from "./stream.js";

/** How many characters of a long source line to show on each side of the place. */
const EXCERPT_REACH = 60;

/** A path inside the working folder is shown relative to it. */
export function displayPath(path: string): string {
  const way = isAbsolute(path) ? slashedRelative(process.cwd(), path) : "";
  return leadsInside(way) ? way : path;
}

/** Shows control characters as symbols, so that a file's name or content cannot steer the terminal. */
export function visible(text: string): string {
  return text.replace(/[^\t\n -~\u00a0-\uffff]/g, (control) =>
    control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\uFFFD",
  );
}

function blankOfSameWidth(character: string): string {
  if (character === "\t") return character;
  return /[\p{M}\p{Cf}]/u.test(character) ? "" : " ".repeat(eastAsianWidth(character.codePointAt(0) ?? 0));
}

function excerpt({ line, column = 1, sourceLine = "" }: Problem, paint: Paint): string {
  const characters = Array.from(sourceLine.slice(0, 2 * (column + 2 * EXCERPT_REACH)));
  const start = Math.max(0, column - 1 - EXCERPT_REACH);
  const end = start + 2 * EXCERPT_REACH;
  const shown = characters.slice(start, end);
  if (start > 0) shown[0] = "…";
  if (end < characters.length) shown.push("…");
  const padding = shown.slice(0, column - 1 - start).map(blankOfSameWidth);
  const gutter = (label: string): string => paint("dim", `${label.padStart(String(line).length + 2)} |`);
  return `${gutter(String(line))} ${visible(shown.join(""))}\n${gutter("")} ${padding.join("")}${paint("red", "^")}\n`;
}

/** `path:line:column: message`, which editors can jump to, and for an error the source line. */
export function describeProblem(problem: Problem, paint: Paint): string {
  const { name, path, message, sourceLine, stack } = problem;
  const place = path === undefined ? "jlformat" : describePlace(visible(displayPath(path)), problem);
  const head = paint("bold", `${place}:`);
  if (name === "Warning") return `${head} ${paint("yellow", "warning:")} ${visible(message)}\n`;
  const detail = sourceLine?.trim() ? excerpt(problem, paint) : stack ? `${visible(stack)}\n` : "";
  return `${head} ${paint("red", visible(message))}\n${detail}`;
}
