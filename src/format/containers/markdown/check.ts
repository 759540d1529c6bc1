/** Checks that rewritten Markdown says what the original did. It shares no code with the writer. */
import {
  type Block,
  isBlank,
  isContainer,
  isLoose,
  isOrdered,
  type Leaf,
  withoutTrailingBlanks,
} from "./block.js";
import { scanBlocks } from "./scan.js";

/** By Pandoc's rule, which tells `$a|b$` from `$1 | $2`. */
const INLINE_MATH = /\$(?=\S)[^$\n]*[^$\s]\$(?!\d)/g;

/** Julia reads an odd run of backticks as code, and an even one as math. Spaces next to them are padding. */
const wordsOf = (text: string): string =>
  text
    .replace(/[ \t\n]+/g, " ")
    .replace(/ ?(`+) ?/g, (_, run: string) => (run.length % 2 === 1 ? "`" : "``"))
    .replace(/^ | $/g, "");

/** Padding a `|` that is no border, as in `$|x|$`, would change it. */
function contentOfTable(text: string): unknown {
  const math = text.replace(/`[^`\n]*`/g, "").match(INLINE_MATH);
  return [text.split("|").map(wordsOf).filter(Boolean), math];
}

function contentOf({ type, marker, info, lines }: Leaf): unknown {
  const text = lines.join("\n");
  if (type === "paragraph") return wordsOf(text);
  if (type === "heading") return [marker, wordsOf(text)];
  if (type === "table") return contentOfTable(text);
  return [info, withoutTrailingBlanks(lines).map((line) => (isBlank(line) ? "" : line))];
}

/** What a reader gets from a block. */
function meaningOf(block: Block, withSpacing: boolean): unknown {
  if (!isContainer(block)) return [block.type, contentOf(block)];
  const list =
    block.type === "list" ? [isOrdered(block) && parseInt(block.marker), withSpacing && isLoose(block)] : [];
  return [block.type, list, block.children.map((child) => meaningOf(child, withSpacing))];
}

/** Needs no scanner, so it does not share its blind spots. A number may be an item's, and a title may be implied. */
const lettersOf = (lines: readonly string[]): string =>
  lines.map((line) => line.replace(/(!!! (\S+)) "\2"/i, "$1").replace(/[-+*_#=`~|:>.)\d \t]+/g, "")).join("");

/** Without `withSpacing`, a tight list may have become a loose one. */
export function saysTheSame(
  before: readonly string[],
  after: readonly string[],
  withSpacing: boolean,
): boolean {
  const read = (lines: readonly string[]): string =>
    JSON.stringify(meaningOf(scanBlocks(lines), withSpacing));
  return lettersOf(before) === lettersOf(after) && read(before) === read(after);
}
