import { extname } from "node:path";

export type Language = "julia" | "markdown";

const MARKDOWN_EXTENSIONS: readonly string[] = ["md", "jmd", "qmd"];

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

/** Whatever is not Markdown counts as Julia: scripts often have no extension. */
export function languageOf(path: string): Language {
  return MARKDOWN_EXTENSIONS.includes(extensionOf(path)) ? "markdown" : "julia";
}
