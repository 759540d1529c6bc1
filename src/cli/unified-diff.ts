import { posix, sep } from "node:path";
import { splitLines } from "../format/line-endings.js";
import { type LineChange, lineChanges } from "./line-changes.js";
import type { Paint } from "./stream.js";

const CONTEXT_LINES = 3;

/** `patch` reads a name up to a tab, or in C's quotes. */
function headerName(prefix: string, path: string): string {
  const name = `${prefix}/${posix.normalize(path.replaceAll(sep, "/")).replace(/^\//, "")}`;
  if (!/["\\\p{Cc}]/u.test(name)) return name.includes(" ") ? `${name}\t` : name;
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `"${name.replace(/["\\\p{Cc}]/gu, octal)}"`;
}

/** Changes whose contexts would touch share a hunk. */
function groupIntoHunks(changes: readonly LineChange[]): LineChange[][] {
  const hunks: LineChange[][] = [];
  changes.forEach((change, index) => {
    if (index === 0 || change.oldStart - changes[index - 1].oldEnd > 2 * CONTEXT_LINES) hunks.push([]);
    hunks[hunks.length - 1].push(change);
  });
  return hunks;
}

function span(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${end === start ? start : start + 1},${end - start}`;
}

/** A diff that `patch -p1` and `git apply` take, with jlfmt's file names. */
export function unifiedDiff(path: string, original: string, formatted: string, paint: Paint): string {
  const [before, after] = [splitLines(original), splitLines(formatted)];
  const output = [
    paint("bold", `--- ${headerName("original", path)}`),
    paint("bold", `+++ ${headerName("formatted", path)}`),
  ];
  const add = (sign: " " | "-" | "+", lines: readonly string[]): void => {
    for (const line of lines) {
      const text = sign + line.replace(/\n$/, "");
      output.push(sign === " " ? text : paint(sign === "-" ? "red" : "green", text));
      if (!line.endsWith("\n")) output.push("\\ No newline at end of file");
    }
  };

  for (const hunk of groupIntoHunks(lineChanges(before, after))) {
    const [first, last] = [hunk[0], hunk[hunk.length - 1]];
    const lead = Math.min(CONTEXT_LINES, first.oldStart);
    const trail = Math.min(CONTEXT_LINES, before.length - last.oldEnd);
    const oldSpan = span(first.oldStart - lead, last.oldEnd + trail);
    output.push(paint("cyan", `@@ -${oldSpan} +${span(first.newStart - lead, last.newEnd + trail)} @@`));
    let at = first.oldStart - lead;
    for (const { oldStart, oldEnd, newStart, newEnd } of hunk) {
      add(" ", before.slice(at, oldStart));
      add("-", before.slice(oldStart, oldEnd));
      add("+", after.slice(newStart, newEnd));
      at = oldEnd;
    }
    add(" ", before.slice(at, at + trail));
  }
  return `${output.join("\n")}\n`;
}
