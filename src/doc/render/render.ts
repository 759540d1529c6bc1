import type { Doc } from "../node.js";
import { Output } from "./output.js";
import { Renderer } from "./renderer.js";

export interface RenderOptions {
  /** The line width to stay within, in terminal cells. 80 by default. */
  readonly width?: number;
  /** Indent with tabs as far as they go, and then with spaces. */
  readonly useTabs?: boolean;
  /** The columns that a tab of indentation stands for. 4 by default. */
  readonly tabWidth?: number;
  /** "lf" by default. */
  readonly lineEnding?: "lf" | "crlf";
}

const OPTION_NAMES: readonly string[] = ["width", "useTabs", "tabWidth", "lineEnding"];

export function render(doc: Doc, options: RenderOptions = {}): string {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`render takes options such as { width: 80 }, not ${String(options)}`);
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`render has no option ${unknown}, only ${OPTION_NAMES.join(", ")}`);
  return renderEach([doc], options);
}

/** Renders documents one after another, so that each can be built when its turn comes and dropped after it. */
export function renderEach(docs: Iterable<Doc>, options: RenderOptions = {}): string {
  const { width = 80, useTabs = false, tabWidth = 4, lineEnding = "lf" } = options;
  if (typeof width !== "number" || !(width >= 0))
    throw new RangeError(`width must be 0 or more, not ${width}`);
  if (!Number.isInteger(tabWidth) || tabWidth < 1)
    throw new RangeError(`tabWidth must be 1 or more, not ${tabWidth}`);
  if (lineEnding !== "lf" && lineEnding !== "crlf") {
    throw new RangeError(`lineEnding must be "lf" or "crlf", not ${String(lineEnding)}`);
  }
  const lineBreaks: string[] = [];
  const indentation = (columns: number): string =>
    useTabs
      ? "\t".repeat(Math.floor(columns / tabWidth)) + " ".repeat(columns % tabWidth)
      : " ".repeat(columns);
  const output = new Output((columns) => (lineBreaks[columns] ??= `\n${indentation(columns)}`));
  const renderer = new Renderer(output, width);
  for (const doc of docs) renderer.run(doc);
  const text = output.finish();
  return lineEnding === "crlf" ? text.replace(/\r?\n/g, "\r\n") : text;
}
