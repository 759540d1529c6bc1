/**
 * `use_tabs`. Code is laid out with spaces, and this turns indentation to spaces before and to tabs after.
 * Alignment stays spaces, after the tabs of the line that it refers to, so that it holds at any tab width.
 */
import type { Settings } from "../../styles/settings.js";
import { reparse, type SyntaxTree } from "../../syntax/tree.js";
import { applyEdits, type Edit } from "../edits.js";
import { indentedColumn } from "./aligned.js";
import { type Indentation, indentationsOf, widthOf } from "./indentations.js";

function withSpaces(tree: SyntaxTree, { indent }: Settings): string {
  const { text } = tree;
  if (!text.includes("\t")) return text;
  const level = " ".repeat(indent);
  const edits = indentationsOf(tree).map(({ start, end }) => ({
    start,
    end,
    text: text.slice(start, end).replaceAll("\t", level),
  }));
  return applyEdits(text, edits);
}

function withTabs(tree: SyntaxTree, settings: Settings): string {
  const { indent } = settings;
  const tabCounts = new Map<Indentation | null, number>();
  const edits: Edit[] = [];
  for (const line of indentationsOf(tree)) {
    const base = line.holder?.base ?? null;
    const baseColumn = indent * (tabCounts.get(base) ?? 0);
    // No tab can follow the spaces of an alignment.
    const isDeeper = widthOf(base) === baseColumn && widthOf(line) > baseColumn;
    const indented = isDeeper ? indentedColumn(tree.text, line, settings) : null;
    const tabs = Math.floor((indented ?? Math.min(widthOf(line), baseColumn)) / indent);
    if (tabs === 0) continue;
    tabCounts.set(line, tabs);
    edits.push({ start: line.start, end: line.start + tabs * indent, text: "\t".repeat(tabs) });
  }
  return applyEdits(tree.text, edits);
}

/** The result of `formatWithSpaces`, indented with tabs. It is `input` itself if nothing changes. */
export function formatWithTabs(
  input: SyntaxTree,
  settings: Settings,
  formatWithSpaces: (tree: SyntaxTree) => SyntaxTree,
): SyntaxTree {
  if (settings.indent === 0) return formatWithSpaces(input);
  const treeOf = (text: string): SyntaxTree => (text === input.text ? input : reparse(text));
  const formatted = formatWithSpaces(treeOf(withSpaces(input, settings)));
  // Code that a pass has broken is passed on, for the verifier to report.
  return formatted.diagnostics.length > 0 ? formatted : treeOf(withTabs(formatted, settings));
}
