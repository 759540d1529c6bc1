/**
 * Rendering for Julia's layouts: text, lines, `nest`, `align`, `ifBreak` and the builders of `local.ts`.
 * The command bundles only this. The library's `render`, in `print/`, takes every builder.
 */
import type { Doc } from "../node.js";
import { Frame } from "./frame.js";
import { Output } from "./output.js";
import { Renderer } from "./renderer.js";
import { type LayoutOptions, settingsOf, withLineEnding } from "./settings.js";

export const render = (doc: Doc, options?: LayoutOptions): string => renderEach([doc], options);

/** Renders documents one after another, so that each can be built when its turn comes and dropped after it. */
export function renderEach(docs: Iterable<Doc>, options: LayoutOptions = {}): string {
  const settings = settingsOf(options);
  const output = new Output(settings);
  const renderer = new Renderer(new Frame(), output, settings.width);
  for (const doc of docs) renderer.run(doc);
  return withLineEnding(output.finish(), settings);
}
