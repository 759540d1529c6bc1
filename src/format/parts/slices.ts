/**
 * Formats a long file a slice of statements at a time, so that its trees, which take about fifty times
 * the memory of the text, never exist whole. The result is the same.
 */
import type { Settings } from "../../styles/settings.js";
import { rebindsAnyName } from "../../syntax/bindings.js";
import { Kind } from "../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../syntax/node.js";
import { reparse, type SyntaxTree } from "../../syntax/tree.js";
import { scriptContainerOf } from "../containers/scripts.js";

/** Short enough that a slice's trees die young, which is when the garbage collector is quickest. */
const SLICE_LENGTH = 32 * 1024;

/** Code that stands for what is beyond a cut, so that a slice is formatted as it would be in its place. */
interface Cut {
  readonly closing: string;
  readonly opening: string;
  /** The last statement at the cut's level. */
  readonly lastStatement: (root: SyntaxNode) => SyntaxNode | undefined;
}

const lastInFile = (root: SyntaxNode): SyntaxNode | undefined => root.children.at(-2);

function lastInModule(root: SyntaxNode): SyntaxNode | undefined {
  const last = lastInFile(root);
  const module = last?.kind === Kind.Doc ? lastChild(last) : last;
  return module?.kind === Kind.Module ? lastChild(module.children[2]) : undefined;
}

const IN_FILE: Cut = { closing: "_\n", opening: "_\n", lastStatement: lastInFile };
const IN_MODULE: Cut = { closing: "_\nend\n", opening: "module _\n_\n", lastStatement: lastInModule };

/** A region that is turned off can span any cut. */
const TOGGLE = /(?:format|runic)\s*:\s*off/;

const AFTER_END = /\nend\n\n+(?!end\b)(?=[A-Za-z"@])/;
const AFTER_BLANK_LINE = /\n\n(?!end\b)(?=[A-Za-z"@])/g;
const AFTER_ANY_LINE = /\n(?!end\b)(?=[A-Za-z"@])/g;

/** An unindented line of code, from an offset on. Whether a statement starts there, only parsing can tell. */
function possibleCut(text: string, from: number, settings: Settings): number {
  // Most other unindented lines are in docstrings.
  const likely = AFTER_END.exec(text.slice(from, from + SLICE_LENGTH / 4));
  if (likely) return from + likely.index + likely[0].length;
  // Alignment and the sorting of imports run on up to a blank line.
  const hasRuns = settings.align_assignment || settings.align_pair_arrow || settings.sort_imports === "all";
  const pattern = hasRuns ? AFTER_BLANK_LINE : AFTER_ANY_LINE;
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

/** The tree of a slice that ends between two statements, and the kind of place that is. */
function parseToCut(slice: string, cuts: readonly Cut[]): { tree: SyntaxTree; cut: Cut } | null {
  for (const cut of cuts) {
    const tree = reparse(slice + cut.closing);
    if (tree.diagnostics.length === 0 && cut.lastStatement(tree.root)?.start === slice.length)
      return { tree, cut };
  }
  return null;
}

/** Null if the text cannot be sliced, or is not valid. */
export function formatInSlices(
  text: string,
  settings: Settings,
  formatTree: (tree: SyntaxTree) => SyntaxTree,
  sliceLength = SLICE_LENGTH,
): string | null {
  if (text.length < 8 * sliceLength || TOGGLE.test(text) || scriptContainerOf(text)?.needsWholeFile)
    return null;
  // Whether Runic indents a module depends on the rest of the file.
  const cuts = settings.layout.lineBreaks === "source" ? [IN_FILE] : [IN_FILE, IN_MODULE];
  let result = "";
  let opening = "";
  let start = 0;
  let end = possibleCut(text, sliceLength, settings);
  for (let misses = 0; end < text.length;) {
    const found = parseToCut(
      opening + text.slice(start, end),
      opening === IN_MODULE.opening ? cuts.toReversed() : cuts,
    );
    if (found === null) {
      // A few near places are tried, as in a docstring. Then the step grows, which keeps the time linear.
      end = possibleCut(text, ++misses < 8 ? end + (sliceLength >> 5) : end + (end - start), settings);
      continue;
    }
    // A file's own `Any` or `nothing` bears on the rewrites in its other slices.
    if (rebindsAnyName(found.tree.root)) return null;
    result += formatTree(found.tree).text.slice(opening.length, -found.cut.closing.length);
    [opening, start, misses] = [found.cut.opening, end, 0];
    end = possibleCut(text, start + sliceLength, settings);
  }
  if (start === 0) return null;
  const last = reparse(opening + text.slice(start));
  if (last.diagnostics.length > 0 || rebindsAnyName(last.root)) return null;
  return result + formatTree(last).text.slice(opening.length);
}
