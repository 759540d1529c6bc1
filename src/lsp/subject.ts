/** Works out what an open document is, and which config governs it. */
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { ConfigResolver, type CallerSettings, type ResolvedConfig } from "../files/config/resolver.js";
import { extensionOf, languageOf, type Language } from "../files/language.js";

export interface Subject {
  readonly document: TextDocument;
  readonly language: Language;
  /** Of the file, or of a cell's notebook. Absent for an untitled buffer. */
  readonly path: string | undefined;
  readonly isCell: boolean;
}

const CELL_SCHEME = "vscode-notebook-cell:";
const MARKDOWN_IDS = ["markdown", "juliamarkdown", "quarto"];
/** What clients send when they do not know the language, as for a script with no extension. */
const UNKNOWN_IDS = ["", "plaintext"];
/** IJulia's shell, help, package and magic cells. `;ls -l` would parse, and come out as `ls - l`. */
const NOT_JULIA_CELL = /^\s*[;?\]%]/;

/** Cells, and buffers that have a name but are not saved, carry a file's path under another scheme. */
export function pathOf(uri: string): string | undefined {
  try {
    const path = fileURLToPath(uri.replace(/^(untitled|vscode-notebook-cell):(\/\/[^/]*)?(?=\/)/, "file://"));
    // Neovim calls a buffer without a name "file://".
    return dirname(path) === path ? undefined : path;
  } catch {
    return undefined;
  }
}

function cellLanguage(id: string, text: string): Language | undefined {
  if (MARKDOWN_IDS.includes(id)) return "markdown";
  return id === "julia" && !NOT_JULIA_CELL.test(text) ? "julia" : undefined;
}

function fileLanguage(id: string, name: string): Language | undefined {
  if (extensionOf(name) === "jl") return "julia";
  if (languageOf(name) === "markdown" || MARKDOWN_IDS.includes(id)) return "markdown";
  return id === "julia" || UNKNOWN_IDS.includes(id) ? "julia" : undefined;
}

/** Undefined for a document in some other language. */
export function subjectOf(document: TextDocument, notebookUri: string | undefined): Subject | undefined {
  const id = (document.languageId ?? "").toLowerCase();
  const isCell = notebookUri !== undefined || document.uri.startsWith(CELL_SCHEME);
  const path = pathOf(notebookUri ?? document.uri);
  const language = isCell ? cellLanguage(id, document.getText()) : fileLanguage(id, path ?? document.uri);
  return language && { document, language, path, isCell };
}

/**
 * Reads the config afresh, which costs far less than formatting and needs no client that watches files.
 * Untitled buffers count as being in `folder`. Throws a `ConfigError`.
 */
export function configOf(
  { language, path }: Subject,
  folder: string,
  fallback?: CallerSettings,
): ResolvedConfig {
  const resolver = new ConfigResolver();
  if (path === undefined && language === "julia") return resolver.forFolder(folder, fallback);
  // The resolver tells the language from the name, which a Markdown cell or buffer does not have.
  const name = path ?? join(folder, "untitled");
  const extension = language === "julia" ? ".jl" : ".md";
  return resolver.forFile(languageOf(name) === language ? name : name + extension, fallback);
}
