import { format } from "../format/format.js";
import { OptionError } from "../styles/option-error.js";
import type { Options } from "../styles/settings.js";
import type { Language } from "./language.js";

/** Formats the whole content of a file. */
export function formatText(text: string, language: Language, options: Options): string {
  if (language === "markdown") throw new OptionError("format_markdown", "Markdown cannot be formatted yet");
  return format(text, { ...options, whole_file: true });
}
