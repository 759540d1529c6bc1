/** Markdown files: `.md`, `.jmd` and `.qmd`. */
import { OptionError } from "../../../styles/option-error.js";
import type { Settings } from "../../../styles/settings.js";
import { withText } from "../../input.js";
import { splitLines, toCrlf, toLf, wantsCrlf } from "../../line-endings.js";
import { type Span, spansOf } from "../../parts/ranges/spans.js";
import type { CodeFormatter, DocumentContainer } from "../container.js";
import { type CodeBlock, findCodeBlocks, formatCodeBlock } from "./in-place.js";
import { rewriteMarkdown } from "./rewrite.js";

/** The fences count as part of their block. */
function isSelected({ start, end, info }: CodeBlock, spans: readonly Span[]): boolean {
  const fence = info === null ? 0 : 1;
  return spans.some((span) => span.start < end + fence && span.end > start - fence);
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
  const lines = toLf(text).replace(/\n$/, "").split("\n");
  const output = rewriteMarkdown(lines, "file", formatter)
    .map((line) => `${line}\n`)
    .join("");
  return wantsCrlf(text, settings) ? toCrlf(output) : output;
}

export const markdown: DocumentContainer = (text, settings, formatter) => {
  if (settings.lines && !formatter.codeOnly)
    throw new OptionError("lines", "lines can be chosen in Markdown only in the Runic style");
  return withText(text, (body) =>
    (formatter.codeOnly ? formatCodeOnly : formatProseAndCode)(body, settings, formatter),
  );
};
