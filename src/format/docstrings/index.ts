/** `format_docstrings`, as edits to the text that are made before it is laid out. */
import type { Settings } from "../../styles/settings.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import type { Edit } from "../edits.js";
import type { CodeFormatter } from "../markdown/code.js";
import { findOffRegions } from "../off-regions.js";
import { findDisabledRegions } from "../runic/toggles.js";
import { findDocstrings } from "./find.js";
import { formatCodeIn, rewriteDocstring } from "./literal.js";

/** In source order. Empty if every docstring is formatted. */
export function docstringEdits(tree: SyntaxTree, settings: Settings, formatter: CodeFormatter): Edit[] {
  const source = tree.text;
  const regions = formatter.codeOnly ? findDisabledRegions(tree) : findOffRegions(tree);
  return findDocstrings(tree.root, formatter.codeOnly).flatMap((literal) => {
    const { start, end } = literal;
    const written = source.slice(start, end);
    // A lone CR ends a line for Julia, but not for the code here.
    if (written.includes("\r") || regions.some((region) => region.start <= start && start < region.end))
      return [];
    const text = formatter.codeOnly
      ? formatCodeIn(source, literal, formatter)
      : rewriteDocstring(source, literal, settings, formatter);
    return text === null || text === written ? [] : [{ start, end, text }];
  });
}
