/** The ways in which Pkg lets a version be named. */

const NUMBER = /\d{1,9}(?:\.\d{1,9}){0,2}/;

/** A version as `Pkg.add`, an action or a git tag has it. A branch or a commit names none. */
export function namedVersion(text: unknown): string[] {
  if (typeof text !== "string" && typeof text !== "number") return [];
  const [, number] = /^\s*[=v@]*(\d{1,3}(?:\.\d{1,3}){0,2})(?:\.[x*])?(?:\+\w+)?\s*$/.exec(`${text}`) ?? [];
  if (number) return [number];
  return /^[\d\s.,~^<>=≥-]+$/.test(`${text}`) ? allowedVersions(`${text}`) : [];
}

function newestIn(range: string): string | undefined {
  const upper = range.split("-").at(-1) as string;
  const parts = NUMBER.exec(upper)?.[0].split(".").map(Number);
  if (!parts || /[>≥]/.test(range)) return undefined;
  if (range.includes("<")) {
    while (parts.at(-1) === 0) parts.pop();
    return parts.length > 0 ? parts.with(-1, parts[parts.length - 1] - 1).join(".") : undefined;
  }
  if (/[=-]/.test(range)) return parts.join(".");
  return parts.slice(0, range.includes("~") ? 2 : 1).join(".");
}

/** The newest version of each range in a `[compat]` entry: `"1.0.62, 2 - 2.4"` gives 2.4 and 1. */
export function allowedVersions(entry: string): string[] {
  const newest = entry.split(",").flatMap((range) => newestIn(range) ?? []);
  return [...new Set(newest)].sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
}
