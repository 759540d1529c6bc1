/** The driver: parse, format until the text settles, verify. */
import { type Options, resolveSettings, type Settings } from "../styles/settings.js";
import { LimitError } from "../syntax/limits.js";
import type { Region } from "../syntax/regions.js";
import { parse, reparse, type SyntaxTree } from "../syntax/tree.js";
import type { CodeFormatter, LayOut } from "./containers/container.js";
import { docstringEdits } from "./containers/docstrings/index.js";
import { scriptContainerOf } from "./containers/scripts.js";
import { endsInSemicolon, keepingShownValues } from "./containers/shown-value.js";
import { applyEdits, type Edit } from "./edits.js";
import { VerifyError } from "./errors.js";
import { parseOrThrow, withText } from "./input.js";
import { startPasses } from "./lay-out.js";
import { toCrlf, toLf, wantsCrlf } from "./line-endings.js";
import { findOffRegions } from "./parts/off-regions.js";
import { formatRanges } from "./parts/ranges/index.js";
import { formatInSlices } from "./parts/slices.js";
import { findDisabledRegions } from "./runic/toggles.js";
import { settle } from "./settle.js";
import { formatWithTabs } from "./tabs/index.js";
import { importEdits } from "./transforms/sort-imports/index.js";
import { verify } from "./verify/index.js";

const offRegionsOf = (tree: SyntaxTree, { layout }: Settings): Region[] =>
  layout.lineBreaks === "source" ? findDisabledRegions(tree) : findOffRegions(tree);

function editDocstrings(tree: SyntaxTree, settings: Settings): Edit[] {
  if (!settings.format_docstrings) return [];
  // A docstring's value is shown to readers, so the code in it is indented with spaces.
  const formatter = codeFormatter({ ...settings, format_docstrings: false, use_tabs: false });
  return docstringEdits(tree, settings, formatter, offRegionsOf(tree, settings));
}

function editImports(tree: SyntaxTree, settings: Settings): Edit[] {
  if (settings.sort_imports === "off") return [];
  const from = scriptContainerOf(tree.text)?.preambleEnd?.(tree.text) ?? 0;
  return importEdits(tree, settings, offRegionsOf(tree, settings)).filter(({ start }) => start >= from);
}

function formatOnce(input: SyntaxTree, settings: Settings, layOut: LayOut): string {
  const edits = [...editDocstrings(input, settings), ...editImports(input, settings)];
  edits.sort((a, b) => a.start - b.start);
  const tree = edits.length > 0 ? reparse(applyEdits(input.text, edits)) : input;
  // An edit that broke the code is passed on, for the verifier to report.
  if (tree.diagnostics.length > 0) return tree.text;
  return scriptContainerOf(tree.text)?.layOut(tree, settings, layOut) ?? layOut(tree, settings);
}

function formatTree(input: SyntaxTree, settings: Settings): SyntaxTree {
  const layOut = startPasses();
  const settled = (start: SyntaxTree): SyntaxTree =>
    settle(start, (tree) => formatOnce(tree, settings, layOut), settings.max_iterations);
  const output = settings.use_tabs ? formatWithTabs(input, settings, settled) : settled(input);
  if (settings.verify && output !== input) verify(input, output, settings);
  return output;
}

function formatWhole(text: string, settings: Settings): string {
  try {
    const sliced = formatInSlices(text, settings, (tree) => formatTree(tree, settings));
    if (sliced !== null) return sliced;
  } catch (error) {
    // The error's line is counted from the start of a slice. In one piece it comes again, with the right line.
    if (!(error instanceof VerifyError || error instanceof LimitError)) throw error;
  }
  return formatTree(parseOrThrow(text), settings).text;
}

/** Formats the code inside Markdown, where a piece that is not valid Julia is no error. */
export function codeFormatter(outer: Settings): CodeFormatter {
  const inBlock = { ...outer, whole_file: false };
  const atPrompt = { ...inBlock, use_tabs: false };
  return {
    followsRunic: outer.layout.lineBreaks === "source",
    format(code, place) {
      const settings = place === "prompt" ? atPrompt : inBlock;
      try {
        const input = parse(code);
        if (input.diagnostics.length > 0) return null;
        const output = formatTree(input, keepingShownValues(input, settings));
        return endsInSemicolon(input) === endsInSemicolon(output) ? output.text : null;
      } catch (error) {
        if (error instanceof VerifyError || error instanceof LimitError) return null;
        throw error;
      }
    },
  };
}

function formatSource(text: string, settings: Settings): string {
  return withText(text, (body) => {
    if (settings.lines) return formatRanges(body, settings.lines, settings, { formatTree, editDocstrings });
    const output = formatWhole(toLf(body), settings);
    return wantsCrlf(body, settings) ? toCrlf(output) : output;
  });
}

/** Formats Julia source. Throws a `ParseError`, `OptionError`, `LimitError` or `VerifyError`. */
export const format = (text: string, options?: Options): string =>
  formatSource(text, resolveSettings(options));

/** Like `format`, for a cell that an editor holds as a document of its own. It keeps the value that it shows. */
export const formatCell = (text: string, options?: Options): string =>
  formatSource(text, keepingShownValues(parse(text), resolveSettings(options)));
