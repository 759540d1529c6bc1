import { formatMarkdown, formatNotebook } from "../format/documents.js";
import { format } from "../format/format.js";
import type { Options } from "../styles/settings.js";
import type { Language } from "./language.js";

const FORMATTERS = { julia: format, markdown: formatMarkdown, notebook: formatNotebook } as const;

/** Formats the whole content of a file. */
export function formatText(text: string, language: Language, options: Options): string {
  return FORMATTERS[language](text, { ...options, whole_file: true });
}
