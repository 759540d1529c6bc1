/** Math and other text between two delimiters, in which a line like `+ b` starts no list. */
import type { Span } from "../../../parts/ranges/spans.js";
import type { ProseLine } from "./prose.js";

/** Each pattern has a group for the opener and one for the closer. Between the two there may be blank lines. */
const ENVIRONMENTS = [
  /(\\begin\s*\{)|(\\end\s*\{)/g,
  // Not `\\[2pt]`, which ends a row.
  /(?<!\\)(\\\[)|(?<!\\)(\\\])/g,
  /(?<!\\)(\\\()|(?<!\\)(\\\))/g,
  /(<pre\b)|(<\/pre>)/gi,
  // The templates of Jekyll, and the shortcodes of Hugo and Quarto.
  /(\{%-?\s*(?:highlight|raw|comment)\b|\{\{[<%]\s*highlight\b)|(\{%-?\s*end(?:highlight|raw|comment)\b|\{\{[<%]\s*\/highlight\b)/g,
  /(\{\{<)|(>\}\})/g,
];

const DISPLAY_MATH = /(?<!\\)\$\$/g;

/** The same sign opens and closes. A backtick is left in the prose only if its span did not close in its block. */
const SIGNS = [DISPLAY_MATH, /(?<![\\$])\$(?!\$)/g, /(?<![\\`])`+/g];

/** What is never closed may run on to the end of its chunk. */
function environments(prose: readonly ProseLine[], chunks: readonly Span[], pattern: RegExp): Span[] {
  const found: Span[] = [];
  const open: Span[] = [];
  for (const { start, end } of chunks) {
    for (let line = start; line < end; line++) {
      for (const match of prose[line].text.matchAll(pattern)) {
        const opens = pattern === DISPLAY_MATH ? open.length === 0 : match[1] !== undefined;
        const opener = opens ? undefined : open.pop();
        if (opens) open.push({ start: line, end });
        else if (opener && opener.start < line) found.push({ start: opener.start, end: line + 1 });
      }
    }
  }
  return found.concat(open);
}

/** In `costs $5, $a⏎+ b$` there is no telling which signs pair up, so all from the first to the last is taken. */
function betweenSigns(prose: readonly ProseLine[], { start, end }: Span, sign: RegExp): Span[] {
  const counts = prose
    .slice(start, end)
    .map(({ text, leaf }) => (leaf?.type === "table" ? 0 : (text.match(sign)?.length ?? 0)));
  const first = counts.findIndex((count) => count > 0);
  const last = counts.findLastIndex((count) => count > 0);
  return first < last && counts.some((count) => count % 2 === 1)
    ? [{ start: start + first, end: start + last + 1 }]
    : [];
}

export function findDelimited(prose: readonly ProseLine[], chunks: readonly Span[]): Span[] {
  const all = prose.map(({ text }) => text).join("\n");
  const isUsed = (pattern: RegExp): boolean => all.search(pattern) >= 0;
  return [
    ...[...ENVIRONMENTS, DISPLAY_MATH]
      .filter(isUsed)
      .flatMap((pattern) => environments(prose, chunks, pattern)),
    ...SIGNS.filter(isUsed).flatMap((sign) => chunks.flatMap((chunk) => betweenSigns(prose, chunk, sign))),
  ];
}
