/** The lines that go or, if those are more, that come. Their order is not looked at, which keeps it linear. */
export function countChangedLines(before: string, after: string): number {
  if (before === after) return 0;
  const [oldLines, newLines] = [before.split("\n"), after.split("\n")];
  const unmatched = new Map<string, number>();
  for (const line of oldLines) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  let kept = 0;
  for (const line of newLines) {
    const count = unmatched.get(line);
    if (!count) continue;
    unmatched.set(line, count - 1);
    kept++;
  }
  return Math.max(1, oldLines.length - kept, newLines.length - kept);
}

export const countLines = (text: string): number => text.split("\n").length - Number(text.endsWith("\n"));

export const sum = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);
