/** `sort_imports`. It edits the text before any layout, so it works alike in every style, and comments move as text. */
import type { Settings } from "../../../styles/settings.js";
import { isStringForm, Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import type { Region } from "../../../syntax/regions.js";
import type { SyntaxTree } from "../../../syntax/tree.js";
import type { Edit } from "../../edits.js";
import { isOpen, Site, siteOf } from "../site.js";
import { withSortedList } from "./names.js";
import { runsAmong, sortRun } from "./runs.js";

/** The edits that sort, in the order of the text. The regions, which are in order too, are left alone. */
export function importEdits(
  { root, text }: SyntaxTree,
  settings: Settings,
  offRegions: readonly Region[],
): Edit[] {
  const sortsModules = settings.sort_imports === "all";
  const statements = new Set<SyntaxNode>();
  const bodies: SyntaxNode[] = [];
  let region = 0;

  function find(node: SyntaxNode, site: number): void {
    const { kind, children, start, end } = node;
    if (kind === Kind.Import || kind === Kind.Export) {
      while (offRegions[region]?.end <= start) region++;
      if (isOpen(site, settings) && !(offRegions[region]?.start < end)) statements.add(node);
    } else if (!isStringForm(kind) && kind !== Kind.Verbatim && children.length > 0) {
      if (sortsModules && (kind === Kind.Toplevel || kind === Kind.Block)) bodies.push(node);
      children.forEach((child, i) => find(child, siteOf(node, i, site)));
    }
  }
  find(root, Site.None);

  const runs = bodies.flatMap(({ children }) =>
    runsAmong(
      children.filter((child) => statements.has(child)),
      text,
    ),
  );
  for (const { statement } of runs.flat()) statements.delete(statement);
  return [
    ...runs.flatMap((run) => sortRun(run, text, (statement) => withSortedList(statement, text, true).text)),
    ...Array.from(statements, (statement) => withSortedList(statement, text, sortsModules)),
  ]
    .filter((edit) => edit.text !== text.slice(edit.start, edit.end))
    .sort((a, b) => a.start - b.start);
}
