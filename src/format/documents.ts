/** The entries for files that are not Julia, but hold some. */
import { type Options, resolveSettings } from "../styles/settings.js";
import type { DocumentContainer } from "./containers/container.js";
import { jupyter } from "./containers/jupyter/index.js";
import { markdown } from "./containers/markdown/index.js";
import { codeFormatter } from "./format.js";

function formatDocument(container: DocumentContainer, text: string, options?: Options): string {
  const settings = resolveSettings(options);
  return container(text, settings, codeFormatter(settings));
}

/**
 * Formats the Julia in a Markdown document and, except in the Runic style, normalises the prose.
 * Code that does not parse stays as it is. Throws an `OptionError` or a `LimitError`.
 */
export const formatMarkdown = (text: string, options?: Options): string =>
  formatDocument(markdown, text, options);

/**
 * Formats the code cells of a Jupyter notebook with a Julia kernel, and keeps every other byte. A cell that does not
 * parse stays as it is. Throws a `ParseError` if the text is no notebook, an `OptionError` or a `LimitError`.
 */
export const formatNotebook = (text: string, options?: Options): string =>
  formatDocument(jupyter, text, options);
