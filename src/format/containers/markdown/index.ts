/** Markdown files: `.md`, `.jmd` and `.qmd`. */
import { OptionError } from "../../../styles/option-error.js";
import type { Settings } from "../../../styles/settings.js";
import { withText } from "../../input.js";
import { splitLines, toCrlf, toLf, wantsCrlf } from "../../line-endings.js";
import { type Span, spansOf } from "../../parts/ranges/spans.js";
import type { CodeFormatter, DocumentContainer } from "../container.js";
import { areSameLines } from "./block.js";
import { type CodeBlock, findCodeBlocks, formatCodeBlock } from "./in-place.js";
import { rewriteMarkdown } from "./rewrite.js";

/** A pass can leave work for the next: in JuliaFormatter 1's spelling, it makes a tight list loose. */
const MAX_PASSES = 4;

/** The fences count as part of their block. */
function isSelected({ start, end, fence }: CodeBlock, spans: readonly Span[]): boolean {
  const reach = fence === null ? 0 : 1;
  return spans.some((span) => span.start < end + reach && span.end > start - reach);
}

function formatCodeOnly(text: string, settings: Settings, formatter: CodeFormatter): string {
  const written = splitLines(text);
  const lines = written.map((line) => line.replace(/\r?\n$/, ""));
  const spans = settings.lines && spansOf(settings.lines, text);
  let result = "";
  let from = 0;
  for (const block of findCodeBlocks(lines, formatter)) {
    const formatted = !spans || isSelected(block, spans) ? formatCodeBlock(lines, block, formatter) : null;
    if (formatted === null) continue;
    const ending = written[block.start].endsWith("\r\n") ? "\r\n" : "\n";
    result += written.slice(from, block.start).join("");
    result += formatted.join(ending) + (written[block.end - 1].endsWith("\n") ? ending : "");
    from = block.end;
  }
  return result + written.slice(from).join("");
}

function formatProseAndCode(text: string, settings: Settings, formatter: CodeFormatter): string {
  let lines = toLf(text).replace(/\n$/, "").split("\n");
  for (let pass = 0; pass < (settings.max_iterations ?? MAX_PASSES); pass++) {
    const before = lines;
    lines = rewriteMarkdown(before, "file", settings, formatter);
    if (areSameLines(lines, before)) break;
  }
  const output = lines.map((line) => `${line}\n`).join("");
  return wantsCrlf(text, settings) ? toCrlf(output) : output;
}

/** Only then can lines be chosen, since prose is written out again as a whole. */
export const keepsProse = ({ layout, format_prose }: Settings): boolean =>
  layout.lineBreaks === "source" || !format_prose;

export const markdown: DocumentContainer = (text, settings, formatter) => {
  if (settings.lines && !keepsProse(settings))
    throw new OptionError(
      "lines",
      "lines can be chosen in Markdown only in the Runic style, or with format_prose = false",
    );
  return withText(text, (body) =>
    (keepsProse(settings) ? formatCodeOnly : formatProseAndCode)(body, settings, formatter),
  );
};
