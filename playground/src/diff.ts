import { lineChanges } from "../../src/cli/line-changes.js";
import { splitLines } from "../../src/format/line-endings.js";
import { textChanges } from "../../src/lsp/text-changes.js";
import type { Content, Highlight } from "./job.js";

type Span = readonly [start: number, end: number];

/** What went from the old text, and what came into the new one. */
function changedSpans(before: string, after: string): { removed: Span[]; added: Span[] } {
  const [removed, added]: Span[][] = [[], []];
  let shift = 0;
  for (const { start, end, text } of textChanges(before, after)) {
    if (end > start) removed.push([start, end]);
    if (text) added.push([start + shift, start + shift + text.length]);
    shift += text.length - (end - start);
  }
  return { removed, added };
}

/** Hands out one text's lines in order, each with the changed spans that lie in it. */
class Side {
  readonly lines: string[];
  private index = 0;
  private offset = 0;
  private spanIndex = 0;

  constructor(
    text: string,
    private readonly spans: readonly Span[],
  ) {
    this.lines = splitLines(text);
  }

  *takeUpTo(end: number): Generator<{ line: string; spans: Span[] }> {
    while (this.index < end) {
      const [line, start] = [this.lines[this.index++], this.offset];
      this.offset += line.length;
      while (this.spans[this.spanIndex]?.[1] <= start) this.spanIndex++;
      const spans: Span[] = [];
      for (let at = this.spanIndex; this.spans[at]?.[0] < this.offset; at++) {
        spans.push([Math.max(this.spans[at][0] - start, 0), this.spans[at][1] - start]);
      }
      yield { line, spans };
    }
  }
}

/** Every line, signed as in a unified diff. Most changes are spaces, so the very characters are marked too. */
export function diffContent(before: string, after: string): Content {
  const { removed, added } = changedSpans(before, after);
  const [olds, news] = [new Side(before, removed), new Side(after, added)];
  const highlights: Highlight[] = [];
  let text = "";

  function write(side: Side, end: number, kind?: Highlight["kind"]): void {
    for (const { line, spans } of side.takeUpTo(end)) {
      const shown = line.replace(/\r?\n$/, "");
      text += text === "" ? "" : "\n";
      if (kind) highlights.push({ kind, start: text.length });
      text += kind === "added" ? "+ " : kind === "removed" ? "- " : "  ";
      for (const [from, to] of spans) {
        const [start, end] = [text.length + from, text.length + Math.min(to, shown.length)];
        if (kind && start < end) highlights.push({ kind, start, end });
      }
      text += shown;
      if (kind && shown === line) text += "\n\\ No newline at end of file";
    }
  }

  for (const { oldStart, oldEnd, newStart, newEnd } of lineChanges(olds.lines, news.lines)) {
    write(olds, oldStart);
    Array.from(news.takeUpTo(newStart));
    write(olds, oldEnd, "removed");
    write(news, newEnd, "added");
  }
  write(olds, olds.lines.length);
  return { text, highlights };
}
