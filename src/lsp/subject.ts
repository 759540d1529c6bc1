/** Works out what an open document is, and which config governs it. */
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { FormattingOptions } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { ConfigResolver, type ResolvedConfig } from "../files/config/resolver.js";
import { extensionOf, hasOwnExtension, languageOf, type Language } from "../files/language.js";
import { otherFormatOf } from "../files/other-formats.js";
import { isCommand } from "../format/containers/jupyter/index.js";
import { fallbackFrom } from "./editor-settings.js";

export interface Subject {
  readonly document: TextDocument;
  readonly language: Language;
  /** Of the file, or of a cell's notebook. Absent for an untitled buffer. */
  readonly path: string | undefined;
  readonly isCell: boolean;
}

export const CELL_SCHEME = "vscode-notebook-cell:";
const MARKDOWN_IDS = ["markdown", "juliamarkdown", "quarto"];
/** What clients send when they do not know the language, as for a script with no extension. */
const UNKNOWN_IDS = ["", "plaintext"];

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
  return id === "julia" && !isCommand(text) ? "julia" : undefined;
}

/** Says why a document is known not to be Julia, whatever the editor calls it. */
export function otherFormatOfDocument(document: TextDocument): string | undefined {
  const name = pathOf(document.uri) ?? "untitled";
  if (extensionOf(name) === "ipynb") return "this is a notebook's JSON, not one of its cells";
  return otherFormatOf(name, document.getText());
}

function fileLanguage(id: string, document: TextDocument): Language | undefined {
  const name = pathOf(document.uri) ?? document.uri;
  if (extensionOf(name) === "jl") return "julia";
  if (languageOf(name) === "markdown" || MARKDOWN_IDS.includes(id)) return "markdown";
  const mayBeJulia = id === "julia" || UNKNOWN_IDS.includes(id);
  return mayBeJulia && !otherFormatOfDocument(document) ? "julia" : undefined;
}

/** Undefined for a document in some other language. */
export function subjectOf(document: TextDocument, notebookUri: string | undefined): Subject | undefined {
  const id = (document.languageId ?? "").toLowerCase();
  const isCell = notebookUri !== undefined || document.uri.startsWith(CELL_SCHEME);
  const path = pathOf(notebookUri ?? document.uri);
  const language = isCell ? cellLanguage(id, document.getText()) : fileLanguage(id, document);
  return language && { document, language, path, isCell };
}

/**
 * Reads the config afresh, which costs far less than formatting and needs no client that watches files.
 * Untitled buffers count as being in `folder`. Throws a `ConfigError`.
 */
export function configOf(
  { language, path, isCell }: Subject,
  folder: string,
  editor?: FormattingOptions,
): ResolvedConfig {
  const fallback = fallbackFrom(editor, path === undefined ? folder : dirname(path));
  const resolver = new ConfigResolver();
  if (path === undefined && language === "julia") return resolver.forFolder(folder, fallback);
  // The resolver tells the language from the name, which a Markdown cell or buffer does not have.
  const name = path ?? join(folder, "untitled");
  const isMarkdown = language === "markdown";
  const nameFits = (languageOf(name) === "markdown") === isMarkdown && (!isCell || hasOwnExtension(name));
  return resolver.forFile(nameFits ? name : name + (isMarkdown ? ".md" : ".jl"), fallback);
}
