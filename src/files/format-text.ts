import { format } from "../format/format.js";
import { formatMarkdown } from "../format/documents.js";
import type { Options } from "../styles/settings.js";
import type { Language } from "./language.js";

/** Formats the whole content of a file. */
export function formatText(text: string, language: Language, options: Options): string {
  return (language === "markdown" ? formatMarkdown : format)(text, { ...options, whole_file: true });
}
