import type { Markup } from "../markup/markup.js";
import type { Doc } from "../node.js";
import { checkOptions } from "../options.js";
import { type LayoutOptions, settingsOf } from "../render/settings.js";
import { PrintOutput } from "./output.js";
import { type Observer, Painter } from "./painter.js";
import { Printer } from "./printer.js";
import { type AnnotatedRange, RangeFinder } from "./ranges.js";

export interface RenderOptions extends LayoutOptions {
  /** What annotations become, such as `ansi()` or `html()`. Without it they are left out. */
  readonly markup?: Markup;
}

const LAYOUT_OPTIONS = ["width", "useTabs", "tabWidth", "lineEnding"];
const RENDER_OPTIONS = [...LAYOUT_OPTIONS, "markup"];

function printerFor(doc: Doc, options: LayoutOptions, observer: Observer | null): Printer {
  const settings = settingsOf(options);
  return new Printer(doc, new PrintOutput(settings, observer), settings.width);
}

function painterFor({ markup }: RenderOptions): Painter | null {
  if (markup === undefined) return null;
  if (typeof markup?.styleOf !== "function")
    throw new TypeError("markup must be ansi(), html() or an object with a styleOf method");
  return new Painter(markup);
}

function* chunksOf(printer: Printer): Generator<string, void, undefined> {
  for (let chunk = printer.nextChunk(); chunk !== null; chunk = printer.nextChunk())
    if (chunk !== "") yield chunk;
}

function textOf(printer: Printer): string {
  const chunks: string[] = [];
  for (let chunk = printer.nextChunk(); chunk !== null; chunk = printer.nextChunk()) chunks.push(chunk);
  return chunks.join("");
}

export function render(doc: Doc, options: RenderOptions = {}): string {
  checkOptions("render", options, RENDER_OPTIONS);
  return textOf(printerFor(doc, options, painterFor(options)));
}

/** The text of `render`, some whole lines at a time. Each chunk is laid out only when it is asked for. */
export function renderChunks(doc: Doc, options: RenderOptions = {}): Generator<string, void, undefined> {
  checkOptions("renderChunks", options, RENDER_OPTIONS);
  return chunksOf(printerFor(doc, options, painterFor(options)));
}

/** The text of `render`, and where in it each annotated document went. */
export function renderRanges(
  doc: Doc,
  options: LayoutOptions = {},
): { text: string; ranges: AnnotatedRange[] } {
  checkOptions("renderRanges", options, LAYOUT_OPTIONS);
  const finder = new RangeFinder();
  return { text: textOf(printerFor(doc, options, finder)), ranges: finder.ranges };
}
