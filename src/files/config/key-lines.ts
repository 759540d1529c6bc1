import type { Place } from "../errors.js";

/** A key's way down from the top of a TOML document: `["override", 0, "margin"]`. */
export type KeyPath = readonly (string | number)[];

const HEADER = /^\s*\[(\[?)([\w\s."'-]+)\]\]?\s*(?:#.*)?$/;
const ASSIGNMENT = /^\s*((?:"[^"]*"|'[^']*'|[\w.\s-])+?)=/;

function splitKey(dotted: string): string[] {
  return dotted.split(".").map((part) => part.trim().replace(/^["']|["']$/g, ""));
}

/**
 * Finds the line of each key, for messages; the TOML parser does not report it. The text must be valid TOML.
 * A key inside an inline table gets the line of that table.
 */
export function keyLines(text: string): (key: KeyPath) => Place {
  const places = new Map<string, Place>();
  const lastIndexes = new Map<string, number>();
  let table: KeyPath = [];

  text.split(/\r?\n/).forEach((sourceLine, index) => {
    const header = HEADER.exec(sourceLine);
    const assignment = header ? null : ASSIGNMENT.exec(sourceLine);
    if (header) {
      const [first, ...rest] = splitKey(header[2]);
      if (header[1] && rest.length === 0) lastIndexes.set(first, (lastIndexes.get(first) ?? -1) + 1);
      const lastIndex = lastIndexes.get(first);
      table = lastIndex === undefined ? [first, ...rest] : [first, lastIndex, ...rest];
    } else if (!assignment) {
      return;
    }
    const key = assignment ? [...table, ...splitKey(assignment[1])] : table;
    const place = { line: index + 1, column: sourceLine.search(/\S/) + 1, sourceLine };
    for (let length = key.length; length > 0; length--) {
      const name = key.slice(0, length).join(".");
      if (!places.has(name)) places.set(name, place);
    }
  });

  const placeOf = (key: KeyPath): Place =>
    key.length === 0 ? {} : (places.get(key.join(".")) ?? placeOf(key.slice(0, -1)));
  return placeOf;
}
