import { extname } from "node:path";

export type Language = "julia" | "markdown" | "notebook";

const LANGUAGES = new Map<string, Language>([
  ["jl", "julia"],
  ["md", "markdown"],
  ["jmd", "markdown"],
  ["qmd", "markdown"],
  ["ipynb", "notebook"],
]);

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

/** Whether the extension is one of those that we format. */
export function hasOwnExtension(path: string): boolean {
  return LANGUAGES.has(extensionOf(path));
}

/** Any other name counts as Julia, since scripts often have no extension; but see `otherFormatOf`. */
export function languageOf(path: string): Language {
  return LANGUAGES.get(extensionOf(path)) ?? "julia";
}
