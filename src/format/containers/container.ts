/** A container is a text with Julia inside. It is handed a function that formats code, and knows no layout. */
import type { Settings } from "../../styles/settings.js";
import type { SyntaxTree } from "../../syntax/tree.js";

export interface CodeFormatter {
  /** Runic's conventions: fewer kinds of fence, indented blocks too, and no change around the code. */
  readonly followsRunic: boolean;
  /** Null if the code cannot be formatted. Code at a prompt is indented with spaces, as the prompt's lines are. */
  format(code: string, place?: "block" | "prompt"): string | null;
}

/** A file in another language, whose pieces of Julia are formatted one by one. */
export type DocumentContainer = (text: string, settings: Settings, formatter: CodeFormatter) => string;

/** One pass of the formatter over a whole tree. */
export type LayOut = (tree: SyntaxTree, settings: Settings) => string;

/** A Julia file that another tool cuts up by its comments. It is laid out whole, and mended for that tool. */
export interface ScriptContainer {
  recognizes(text: string): boolean;
  /** Whether a slice of the file would not be recognized. */
  readonly needsWholeFile?: boolean;
  /** The end of what the tool writes anew on each save, whose imports it would put back in its own order. */
  preambleEnd?(text: string): number;
  layOut(tree: SyntaxTree, settings: Settings, layOut: LayOut): string;
}
