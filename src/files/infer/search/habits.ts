/** Guesses from the look of the lines, which tell the search where to start. */

export interface Habits {
  readonly indent: number;
  readonly usesTabs: boolean;
  /** The likeliest first. */
  readonly margins: readonly number[];
}

export const USUAL_MARGINS = [
  60, 72, 79, 80, 85, 88, 90, 92, 95, 100, 105, 110, 120, 130, 132, 140, 150, 160, 180, 200,
];

const OPENS_BLOCK = /^[ \t]*(?:function|for|while|if|let|struct|mutable struct)\b.*[^,([&|]$/;
/** No formatter can shorten a comment or a string. */
const IS_CODE = /^[^"#`]*[,()[\]=]/;
/** How many columns on each side of a margin are compared. */
const REACH = 8;

function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

const indentOf = (line: string): string => line.slice(0, line.length - line.trimStart().length);

/** Formatted lines crowd up to the margin, and few pass it. */
function likelyMargins(lines: readonly string[]): number[] {
  const widths = lines
    .filter((line) => IS_CODE.test(line) && !/["#]/.test(line))
    .map((line) => [...line].length);
  const between = (low: number, high: number): number =>
    widths.filter((width) => width > low && width <= high).length;
  const drop = (margin: number): number =>
    between(margin - REACH, margin) / (between(margin, margin + REACH) + 3);
  const drops = USUAL_MARGINS.map((margin) => ({ margin, drop: drop(margin) }));
  return drops
    .sort((a, b) => b.drop - a.drop)
    .slice(0, 3)
    .map(({ margin }) => margin);
}

export function habitsOf(pieces: readonly string[]): Habits {
  // Docstrings are left out.
  const lines = pieces.flatMap((piece) => piece.replace(/""".*?"""/gs, "").split(/\r?\n/));
  const steps = lines.flatMap((line, index) => {
    const next = lines[index + 1] ?? "";
    return OPENS_BLOCK.test(line) && next.trim() ? indentOf(next).slice(indentOf(line).length) || [] : [];
  });
  const step = commonest(steps) ?? "    ";
  const usesTabs = step.includes("\t");
  return { indent: usesTabs ? 4 : Math.min(step.length, 8), usesTabs, margins: likelyMargins(lines) };
}
