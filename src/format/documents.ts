/** The entries for files that are not Julia, but hold some. */
import { type Options, resolveSettings } from "../styles/settings.js";
import type { DocumentContainer } from "./containers/container.js";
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
