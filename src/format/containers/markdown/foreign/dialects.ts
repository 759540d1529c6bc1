/** The blocks of Pandoc, Quarto, MkDocs and Franklin, which CommonMark takes for paragraphs, headings and rules. */
import type { Span } from "../../../parts/ranges/spans.js";
import { isBlank } from "../block.js";
import type { ProseLine } from "./prose.js";

/** `a.`, `iv)`, `(1)`, `#.` and `(@label)`. A capital with a period needs two spaces, or it is an initial. */
const FANCY_ITEM =
  /^(?:(?:[a-z#]|[ivx]+|[IVX]{2,})\.|[A-Z]\. |\(?(?:[a-zA-Z#]|[ivx]+|[IVX]+|@[\w-]*)\)|\(\d+\))\s/;
const DEFINITION = /^[:~](?:\s|$)/;
/** A division, a tab, a folded note, or an admonition that is not spelt as Julia's are. */
const BOX = /^(?::{3}|={3} |\?{3}|!{3})/;
/** A line block, a grid table, or the dashes under the columns of a simple table. */
const COLUMNS = /^(?:\|(?: |$)|\+[-=:]{2})/;
const COLUMN_DASHES = /^ *-{2,}(?: +-+)+ *$/;
const BORDER = /^ *(?:-{3}[- ]*|\.{3} *)$/;
const ATTRIBUTES = /^\{[#.:].*\}$/;
/** Franklin's `@@name` opens a division, and `@@` closes it. */
const DIVISION_MARK = /^@@[\w,-]*$/;

/** The end of what hangs from a line: all that is indented, and a list, which the writer would indent. */
function endOfBody(lines: readonly string[], from: number): number {
  let end = from + 1;
  for (let at = end; at < lines.length; at++) {
    if (isBlank(lines[at])) continue;
    if (at > end && !/^[ \t]/.test(lines[at])) return /^[-+*] /.test(lines[at]) ? at + 1 : end;
    end = at + 1;
  }
  return end;
}

export function findHangingBlocks(
  prose: readonly ProseLine[],
  lines: readonly string[],
  isFile: boolean,
): Span[] {
  const found: Span[] = [];
  for (let at = 0; at < prose.length; at++) {
    const { text, leaf } = prose[at];
    if (leaf?.type !== "paragraph") continue;
    const next = prose[at + (prose[at + 1]?.text === "" ? 2 : 1)];
    const hangs = BOX.test(text)
      ? (next?.isIndented || next?.leaf?.type === "indented") && /[^:]/.test(text)
      : isFile && (FANCY_ITEM.test(text) || DEFINITION.test(text));
    if (!hangs) continue;
    found.push({ start: at, end: endOfBody(lines, at) });
    at = found[found.length - 1].end - 1;
  }
  return found;
}

/** A table whose columns count, and a line like `{#fig-a}` or `@@`, which belongs to the block that it touches. */
export const findFixedChunks = (
  prose: readonly ProseLine[],
  lines: readonly string[],
  chunks: readonly Span[],
): Span[] =>
  chunks.filter(({ start, end }) =>
    prose.slice(start, end).some(({ text, leaf }, i) => {
      if (leaf?.type === "rule") return end - start > 1 && COLUMN_DASHES.test(lines[start + i]);
      return leaf?.type === "table"
        ? false
        : [COLUMNS, ATTRIBUTES, DIVISION_MARK].some((mark) => mark.test(text));
    }),
  );

/** Metadata, which may stand anywhere, and a table of several chunks. Each starts and ends with a line of dashes. */
export function findBordered(lines: readonly string[], chunks: readonly Span[]): Span[] {
  const found: Span[] = [];
  let opening: number | null = null;
  for (const { start, end } of chunks) {
    const chunk = lines.slice(start, end);
    const hasContent =
      /^[\w-]+:(?: |$)/.test(chunk[1] ?? "") || chunk.some((line) => COLUMN_DASHES.test(line));
    if (chunk.length > 1 && BORDER.test(chunk[0]) && hasContent) opening ??= start;
    const closes = chunk.some(
      (line, i) =>
        start + i !== opening && BORDER.test(line) && (i === chunk.length - 1 || !COLUMN_DASHES.test(line)),
    );
    if (opening === null || !closes) continue;
    found.push({ start: opening, end });
    opening = null;
  }
  return found;
}
