export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The first few, and how many more there are. */
export function listed(items: readonly string[], most = 3): string {
  const more = items.length > most + 1 ? ` and ${items.length - most} more` : "";
  return (more ? items.slice(0, most) : items).join(", ") + more;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
