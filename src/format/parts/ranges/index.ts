/**
 * The `lines` option. The whole text is formatted with a comment line before and after each range, and only
 * what lies between those is taken. Half of a rewrite is no program, so the verifier decides what is kept.
 */
import { DEFAULT_LAYOUT } from "../../../styles/layout.js";
import type { LineRange, Settings } from "../../../styles/settings.js";
import { reparse, type SyntaxTree } from "../../../syntax/tree.js";
import type { Edit } from "../../edits.js";
import { VerifyError } from "../../errors.js";
import { parseOrThrow } from "../../input.js";
import { toCrlf, toLf, wantsCrlf } from "../../line-endings.js";
import { verify } from "../../verify/index.js";
import { mark, markerFor, takeMarked } from "./markers.js";
import { Source } from "./source.js";
import { type Span, spansOf } from "./spans.js";

export interface Driver {
  formatTree(tree: SyntaxTree, settings: Settings): SyntaxTree;
  editDocstrings(tree: SyntaxTree, settings: Settings): Edit[];
}

/** The rewrites that change more than one place, and so may reach out of a range. */
const NO_WIDE_REWRITES: Partial<Settings> = {
  conditional_to_if: false,
  force_long_function_def: false,
  import_to_using: false,
  long_to_short_function_def: false,
  pipe_to_function_call: false,
  separate_kwargs_with_semicolon: false,
  short_circuit_to_if: false,
  short_to_long_function_def: false,
  sort_imports: "off",
  surround_whereop_typeparameters: false,
};

function splice(
  { text, lines }: Source,
  spans: readonly Span[],
  pieces: readonly string[],
  crlf: boolean,
): string {
  let result = "";
  let from = 0;
  for (const [i, { start, end }] of spans.entries()) {
    const lacksNewline = end === lines.length && !text.endsWith("\n");
    const piece = lacksNewline ? pieces[i].replace(/\n$/, "") : pieces[i];
    result += lines.slice(from, start).join("") + (crlf ? toCrlf(piece) : piece);
    from = end;
  }
  return result + lines.slice(from).join("");
}

class RangeFormatter {
  constructor(
    private readonly settings: Settings,
    private readonly driver: Driver,
    private readonly crlf: boolean,
  ) {}

  format(source: Source, spans: readonly Span[]): Source {
    // The verifier lets the text of a docstring change, so it would not notice a part of one moving.
    const whole = this.settings.format_docstrings ? spans.map((span) => source.shrink(span)) : spans;
    const formatted = this.attempt(source, whole, this.settings);
    if (formatted) return formatted;
    if (spans.length > 1) {
      // The later half goes first, which leaves the earlier lines their numbers.
      const half = spans.length >> 1;
      return this.format(this.format(source, spans.slice(half)), spans.slice(0, half));
    }
    const inner = [source.shrink(spans[0])];
    const layout = { ...this.settings.layout, ternaryLadder: DEFAULT_LAYOUT.ternaryLadder };
    return (
      this.attempt(source, inner, this.settings) ??
      this.attempt(source, inner, { ...this.settings, ...NO_WIDE_REWRITES, layout }) ??
      source
    );
  }

  /** Null if the result would not be the same program. */
  private attempt(source: Source, wanted: readonly Span[], settings: Settings): Source | null {
    const spans = wanted.filter(({ start, end }) => start < end);
    if (spans.length === 0) return source;
    const marker = markerFor(source.text);
    // A marker after a docstring would part it from what it documents, so docstrings are done first.
    const marked = reparse(mark(source, spans, marker, this.driver.editDocstrings(source.tree, settings)));
    if (marked.diagnostics.length > 0) return null;
    const formatted = this.driver.formatTree(marked, {
      ...settings,
      format_docstrings: false,
      verify: false,
    });
    const pieces = takeMarked(formatted.text, source, spans, marker);
    if (pieces === null) return null;
    const text = splice(source, spans, pieces, this.crlf);
    if (text === source.text) return source;
    const tree = reparse(toLf(text));
    try {
      verify(source.tree, tree, settings);
    } catch (error) {
      if (error instanceof VerifyError) return null;
      throw error;
    }
    return new Source(text, tree);
  }
}

export function formatRanges(
  text: string,
  ranges: readonly LineRange[],
  settings: Settings,
  driver: Driver,
): string {
  const spans = spansOf(ranges, text);
  const source = new Source(text, parseOrThrow(toLf(text)));
  return new RangeFormatter(settings, driver, wantsCrlf(text, settings)).format(source, spans).text;
}
