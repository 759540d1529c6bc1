/** Finds the Julia in a notebook, by version 4 of nbformat. */
import { type JsonValue, memberAt, readJson, refuse, stringAt } from "./json.js";

export interface Cell {
  /** Counted from 1, among the cells of every type. */
  readonly number: number;
  /** A string, or a list of strings. */
  readonly source: JsonValue;
  readonly code: string;
}

/** That of `cells[0].metadata.vscode.languageId`. Outputs are deeper, and can hold millions of numbers. */
const DEPTH = 5;

export const stringsOf = (source: JsonValue): readonly JsonValue[] =>
  source.type === "array" ? source.items : [source];

/** The kernel is what runs the cells. `language_info` tells of the one that ran them last. */
function isJulia(metadata: JsonValue | undefined): boolean {
  const language =
    stringAt(metadata, "kernelspec", "language") ?? stringAt(metadata, "language_info", "name");
  if (language !== undefined) return language.toLowerCase() === "julia";
  return /^julia(?![a-z])/i.test(stringAt(metadata, "kernelspec", "name") ?? "");
}

function readCell(text: string, cell: JsonValue, number: number): Cell[] {
  const type = stringAt(cell, "cell_type") ?? refuse(text, cell.start, `cell ${number} has no \`cell_type\``);
  // VS Code lets a cell have a language of its own.
  const language = stringAt(cell, "metadata", "vscode", "languageId") ?? "julia";
  if (type !== "code" || language !== "julia") return [];
  const source = memberAt(cell, "source") ?? refuse(text, cell.start, `cell ${number} has no \`source\``);
  const parts = stringsOf(source).map(
    (part) => stringAt(part) ?? refuse(text, part.start, `the \`source\` of cell ${number} is not text`),
  );
  return [{ number, source, code: parts.join("") }];
}

/** Null if the kernel is not Julia. Throws a `ParseError` if the text is no notebook. */
export function juliaCellsOf(text: string): Cell[] | null {
  const notebook = readJson(text, DEPTH);
  const version = memberAt(notebook, "nbformat");
  if (version && (version.type !== "literal" || version.value !== 4))
    refuse(text, version.start, "only version 4 of nbformat can be read");
  const cells = memberAt(notebook, "cells");
  if (cells?.type !== "array") refuse(text, (cells ?? notebook).start, "it has no list of `cells`");
  if (!isJulia(memberAt(notebook, "metadata"))) return null;
  return cells.items.flatMap((cell, i) => readCell(text, cell, i + 1));
}
