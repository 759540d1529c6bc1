/** `format_docstrings`, as edits to the text that are made before it is laid out. */
import type { Settings } from "../../../styles/settings.js";
import type { Region } from "../../../syntax/regions.js";
import type { SyntaxTree } from "../../../syntax/tree.js";
import type { Edit } from "../../edits.js";
import type { CodeFormatter } from "../container.js";
import { MARKED_LINE } from "../literate/marked-lines.js";
import { findDocstrings } from "./find.js";
import { formatCodeIn, rewriteDocstring } from "./literal.js";

/** In `"Text." #src` the marker would cover only the last of the new lines. */
function endsInMarkedLine(source: string, end: number): boolean {
  const lineEnd = source.indexOf("\n", end);
  return MARKED_LINE.test(source.slice(end, lineEnd < 0 ? undefined : lineEnd));
}

/** In source order. Empty if every docstring is formatted. Those in `offRegions` are left alone. */
export function docstringEdits(
  tree: SyntaxTree,
  settings: Settings,
  formatter: CodeFormatter,
  offRegions: readonly Region[],
): Edit[] {
  const source = tree.text;
  return findDocstrings(tree.root, settings).flatMap((literal) => {
    const { start, end } = literal;
    const written = source.slice(start, end);
    // A lone CR ends a line for Julia, but not for the code here.
    if (written.includes("\r") || offRegions.some((region) => region.start <= start && start < region.end))
      return [];
    const text =
      formatter.followsRunic || !settings.format_prose
        ? formatCodeIn(source, literal, formatter)
        : rewriteDocstring(source, literal, settings, formatter);
    return text === null || text === written || endsInMarkedLine(source, end) ? [] : [{ start, end, text }];
  });
}
