/** Sorts runs of `using` and `import` statements, each with the comments above it and at the end of its line. */
import { Kind } from "../../../syntax/kind.js";
import { gapStart, type SyntaxNode } from "../../../syntax/node.js";
import type { Region } from "../../../syntax/regions.js";
import type { Edit } from "../../edits.js";
import { comparePaths, effectOf, orderMatters, partsOf, type Path, pathOf } from "./parts.js";

/** A statement that has its lines to itself. The region takes in its comments. */
export interface Entry extends Region {
  readonly statement: SyntaxNode;
}

/** Comments that a tool reads where they stand. */
const FIXED_COMMENTS = [
  // A shebang, toggles, and the ends of a range that is being formatted.
  /^#(?:[!=]|\s*(?:(?:runic|format):|range boundary ))/,
  // Literate's chunks and markers.
  /^#(?:[-+#]|(?:md|nb|jl|src)\b)/,
  // The starts of cells, and Quarto's options.
  /^#\s*(?:%%|[|╔╠])/,
  // Pairs, which sorting would turn inside out.
  /^#\s*(?:(?:end)?region\b|COV_EXCL_ST)/,
];
/** At the top of a file, a licence, a title, a banner or several paragraphs are about the file, not its first import. */
const FILE_HEADER = /copyright|licen[cs]e|©|this file|^#(?: #| *$| *[-=*~_#]{3})/im;
const REST_OF_LINE = /[ \t]*(?:#(?!=).*)?(?=\n|$)/y;

/** Where the comment lines directly above a statement start. Undefined if it does not start a line. */
function startWithComments(statement: SyntaxNode): number | undefined {
  const { gap, start } = statement;
  const startsFile = gapStart(statement) === 0;
  const lines = gap.text.split("\n");
  const indentation = lines.pop()!;
  if (indentation.includes("#") || (lines.length === 0 && !startsFile)) return undefined;
  if (gap.hasBlockComment || (startsFile && FILE_HEADER.test(gap.text))) return start;
  let [first, lineStart] = [start, start - indentation.length];
  // The first line of the gap is the end of the line before.
  for (const line of lines.slice(startsFile ? 0 : 1).reverse()) {
    const comment = line.trimStart();
    if (comment === "" || FIXED_COMMENTS.some((mark) => mark.test(comment))) break;
    lineStart -= line.length + 1;
    first = lineStart + line.length - comment.length;
  }
  return first;
}

function entryOf(statement: SyntaxNode, text: string): Entry | undefined {
  const start = startWithComments(statement);
  REST_OF_LINE.lastIndex = statement.end;
  return start !== undefined && REST_OF_LINE.test(text)
    ? { statement, start, end: REST_OF_LINE.lastIndex }
    : undefined;
}

/** The runs of two or more imports on adjacent lines. */
export function runsAmong(statements: readonly SyntaxNode[], text: string): Entry[][] {
  const runs: Entry[][] = [];
  for (const statement of statements) {
    const entry = statement.kind === Kind.Import && entryOf(statement, text);
    if (!entry) continue;
    const run = runs.at(-1);
    if (run && /^\n[ \t]*$/.test(text.slice(run[run.length - 1].end, entry.start))) run.push(entry);
    else runs.push([entry]);
  }
  return runs.filter((run) => run.length > 1);
}

function moduleOf({ statement }: Entry): Path {
  const { source, items } = partsOf(statement);
  return pathOf(source ?? items[0]);
}

/** `textOf` gives a statement's new text. */
export function sortRun(
  run: readonly Entry[],
  text: string,
  textOf: (statement: SyntaxNode) => string,
): Edit[] {
  const modules = new Map(run.map((entry) => [entry, moduleOf(entry)]));
  const sorted = run.toSorted((a, b) => comparePaths(modules.get(a)!, modules.get(b)!));
  const isFixed = orderMatters(run, sorted, ({ statement }) => {
    const { source, items } = partsOf(statement);
    return items.map((item) => effectOf(item, source));
  });
  return (isFixed ? run : sorted).map(({ start, end, statement }, i) => ({
    start: run[i].start,
    end: run[i].end,
    text: text.slice(start, statement.start) + textOf(statement) + text.slice(statement.end, end),
  }));
}
